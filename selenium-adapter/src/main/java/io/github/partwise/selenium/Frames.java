package io.github.partwise.selenium;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsElement;

/**
 * The frames that Partwise has entered, beyond the one that the user left the driver in.
 *
 * <p>When a frame goes away, chromedriver silently moves on to the top document. So a script checks how deep it runs,
 * and the way back is checked too.
 */
final class Frames {
    /** The index of each frame from the top down to the current one; -1 for a frame inside a shadow tree. */
    private static final String POSITION = "(()=>{const path=[];for(let w=window;w!==w.parent;w=w.parent){"
            + "let i=w.parent.length-1;while(i>=0&&w.parent[i]!==w)i--;path.unshift(i)}return path})()";

    private final WebDriver driver;
    private final List<Entry> entered;

    /** A frame's element, and the position of the document that holds it. */
    private record Entry(WebElement element, List<Integer> outside) {}

    Frames(WebDriver driver) {
        this(driver, List.of());
    }

    private Frames(WebDriver driver, List<Entry> entered) {
        this.driver = driver;
        this.entered = entered;
    }

    /** Statements that end a script which finds itself in another document than the one that was entered. */
    String guard() {
        return entered.isEmpty()
                ? ""
                : "if(" + POSITION + ".length!==" + (last().outside().size() + 1) + ")return null;";
    }

    /** These frames and the one that the function returns, which is not yet entered. */
    Optional<Frames> find(String function, Function<String, @Nullable Object> call) {
        if (call.apply("r=>[(" + function + ")(r)," + POSITION + ".join()]") instanceof List<?> found
                && found.get(0) instanceof WebElement element) {
            Entry entry = new Entry(element, indexes(found.get(1)));
            return Optional.of(new Frames(
                    driver, Stream.concat(entered.stream(), Stream.of(entry)).toList()));
        }
        return Optional.empty();
    }

    <R> R enterLast(Supplier<R> action) {
        return within(entered.size() - 1, action);
    }

    /** WebDriver knows an element only while it is in the element's frame. */
    WebElement bind(WebElement element) {
        if (entered.isEmpty()) {
            return element;
        }
        return (WebElement) Proxy.newProxyInstance(
                Frames.class.getClassLoader(),
                new Class<?>[] {WebElement.class, WrapsElement.class},
                (proxy, method, arguments) -> method.getName().equals("getWrappedElement")
                        ? element
                        : method.getDeclaringClass() == Object.class || isInside()
                                ? invoke(element, method, arguments).orElse(null)
                                : within(0, () -> invoke(element, method, arguments))
                                        .orElse(null));
    }

    private Optional<Object> invoke(WebElement element, Method method, Object @Nullable [] arguments) {
        try {
            Object result = method.invoke(element, arguments);
            if (result instanceof List<?> found) {
                return Optional.of(
                        found.stream().map(each -> bind((WebElement) each)).toList());
            }
            return Optional.ofNullable(result instanceof WebElement found ? bind(found) : result);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new WebDriverException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private boolean isInside() {
        return position().size() == last().outside().size() + 1;
    }

    private <R> R within(int index, Supplier<R> action) {
        if (index == entered.size()) {
            return action.get();
        }
        Entry entry = entered.get(index);
        driver.switchTo().frame(entry.element());
        try {
            return within(index + 1, action);
        } finally {
            leave(entry.outside());
        }
    }

    private void leave(List<Integer> outside) {
        if (!outside.contains(-1)) {
            driver.switchTo().defaultContent();
            outside.forEach(index -> driver.switchTo().frame(index));
        } else if (position().size() > outside.size()) {
            driver.switchTo().parentFrame();
        }
    }

    private List<Integer> position() {
        return indexes(((JavascriptExecutor) driver).executeScript("return" + POSITION + ".join()"));
    }

    private Entry last() {
        return entered.get(entered.size() - 1);
    }

    private static List<Integer> indexes(@Nullable Object joined) {
        return Stream.of(String.valueOf(joined).split(",", -1))
                .filter(index -> index.matches("-?\\d+"))
                .map(Integer::valueOf)
                .toList();
    }
}
