package io.github.partwise.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.tree.Change.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Plants a change in seeded random trees, and expects the diff to report that change and no other. */
class PlantedChangeTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final int SIZE = Integer.getInteger("size", 60);

    /** The plant returns the expected changes, or null where it does not apply to the node. */
    private static void plant(BiFunction<RandomPage, Random, List<String>> plant) {
        int planted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            RandomPage page = RandomPage.of(random, 2 + random.nextInt(SIZE));
            AttributeTree before = page.tree();
            List<RandomPage> nodes = page.descendants();
            List<String> expected = plant.apply(nodes.get(random.nextInt(nodes.size())), random);
            if (expected != null) {
                planted++;
                TreeDiff diff = before.diff(page.tree());
                assertThat(diff.changes().stream().map(c -> (c.kind() + " " + c.before() + " " + c.after()).strip()))
                        .as(() -> before + "\n" + page.tree() + diff)
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }
        assertThat(planted).isGreaterThan(SEEDS / 20);
    }

    private static void expectBump(Bump most, BiFunction<RandomPage, Random, RandomPage> change) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            RandomPage page = RandomPage.of(random, 2 + random.nextInt(SIZE));
            AttributeTree before = page.tree();
            AttributeTree after = change.apply(page, random).tree();
            TreeDiff diff = before.diff(after);
            assertThat(diff.bump()).as(() -> before + "\n" + after + diff).isLessThanOrEqualTo(most);
            assertThat(diff.changes().isEmpty()).as(() -> before + "\n" + after).isEqualTo(before.equals(after));
        }
    }

    @Test
    void aTreeAgainstItselfHasNoChange() {
        plant((node, random) -> List.of());
    }

    @Test
    void aWrapperThatGainsAMarker() {
        plant((node, random) -> {
            node.wrap("New", node.tag);
            return List.of("ADDED  New");
        });
    }

    @Test
    void aRename() {
        plant((node, random) -> {
            String old = node.name;
            node.name = old.startsWith("::") ? "::New" : "New";
            return List.of("RENAMED " + old + " " + node.name);
        });
    }

    @Test
    void aChangeOfKind() {
        plant((node, random) -> {
            String old = node.name;
            node.name = (old.startsWith("::") ? "" : "::") + (random.nextBoolean() ? old.replace("::", "") : "New");
            return List.of("KIND_CHANGED " + old + " " + node.name);
        });
    }

    @Test
    void anotherTag() {
        plant((node, random) -> {
            node.tag = "section";
            return List.of("MOVED " + node.name + " " + node.name);
        });
    }

    @Test
    void aLostMarker() {
        plant((node, random) -> {
            // Without its marker, such an element leaves the same tree as a list with one item fewer.
            if ((node.children.isEmpty() && node.hasLikeSibling())
                    || node.parent.name.equals(node.name)
                    || node.children.stream().anyMatch(child -> child.name.equals(node.name))) {
                return null;
            }
            node.unmark();
            return List.of("REMOVED " + node.name);
        });
    }

    @Test
    void oneItemFewer() {
        plant((node, random) -> {
            if (!node.hasLikeSibling()) {
                return null;
            }
            node.parent.children.remove(node);
            return List.of("CONTENT " + node.name);
        });
    }

    @Test
    void otherState() {
        plant((node, random) -> {
            node.rest += " data-open";
            return List.of("CONTENT " + node.name + " " + node.name);
        });
    }

    @Test
    void aMoveToAnotherOwnerIsNeverMissed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            RandomPage page = RandomPage.of(random, 2 + random.nextInt(SIZE));
            List<RandomPage> nodes = page.descendants();
            RandomPage moved = nodes.get(random.nextInt(nodes.size()));
            RandomPage owner = nodes.get(random.nextInt(nodes.size()));
            if (owner.equals(moved)
                    || owner.equals(moved.parent)
                    || moved.descendants().contains(owner)) {
                continue;
            }
            moved.name = "Moved";
            owner.name = "Owner";
            AttributeTree before = page.tree();
            moved.parent.children.remove(moved);
            owner.add(0, moved);
            TreeDiff diff = before.diff(page.tree());
            assertThat(diff.changes().stream().filter(change -> change.kind() != Kind.CONTENT))
                    .as(() -> before + "\n" + page.tree() + diff)
                    .map(change -> change.kind() + " " + change.before())
                    .anyMatch(change -> change.startsWith("MOVED"));
        }
    }

    @Test
    void manyNewMarkersAreNeverMajor() {
        expectBump(Bump.MINOR, (page, random) -> {
            for (RandomPage node : page.descendants()) {
                switch (random.nextInt(4)) {
                    case 0 -> node.wrap("Wrapper" + random.nextInt(3), node.tag);
                    case 1 -> node.add(random.nextInt(node.children.size() + 1), new RandomPage("::New", "span"));
                    default -> {}
                }
            }
            return page;
        });
    }

    @Test
    void fewerItemsAmongNewWrappersAreNeverMajor() {
        expectBump(Bump.MINOR, (page, random) -> {
            List<RandomPage> items = page.descendants().stream()
                    .filter(node -> node.index() > 0
                            && node.parent.children.get(node.index() - 1).name.equals(node.name))
                    .toList();
            if (!items.isEmpty()) {
                RandomPage item = items.get(random.nextInt(items.size()));
                item.parent.children.remove(item);
            }
            page.descendants().stream()
                    .filter(node -> random.nextInt(3) == 0)
                    .forEach(node -> node.wrap("Wrapper", "section"));
            return page;
        });
    }

    @Test
    void aRenameToANameInUseIsMajorThoughAllElseIsShuffledAndRestyled() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            RandomPage page = RandomPage.of(random, 2 + random.nextInt(SIZE));
            AttributeTree before = page.tree();
            List<RandomPage> nodes = page.descendants();
            RandomPage renamed = nodes.get(random.nextInt(nodes.size()));
            // A shuffle makes the rename of one of several like siblings look like one item fewer.
            String name = nodes.get(random.nextInt(nodes.size())).name;
            if (renamed.hasLikeSibling() || name.equals(renamed.name)) {
                continue;
            }
            renamed.name = name;
            for (RandomPage node : nodes) {
                node.rest += random.nextBoolean() ? " data-open" : "";
                Collections.shuffle(node.children, random);
            }
            assertThat(before.diff(page.tree()).bump())
                    .as(() -> before + "\n" + page.tree())
                    .isEqualTo(Bump.MAJOR);
        }
    }

    @Test
    void shuffledSiblingsAreContent() {
        expectBump(Bump.NONE, (page, random) -> {
            page.descendants().forEach(node -> Collections.shuffle(node.children, random));
            Collections.shuffle(page.children, random);
            return page;
        });
    }

    @Test
    void aRenameIsFoundAmongManyNewMarkers() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            RandomPage page = RandomPage.of(random, 2 + random.nextInt(SIZE));
            AttributeTree before = page.tree();
            List<RandomPage> nodes = page.descendants();
            RandomPage renamed = nodes.get(random.nextInt(nodes.size()));
            String old = renamed.name;
            renamed.name = "New";
            nodes.stream().filter(node -> random.nextInt(3) == 0).forEach(node -> node.wrap("Wrapper", "section"));
            TreeDiff diff = before.diff(page.tree());
            assertThat(diff.changes().stream().filter(change -> change.kind() != Kind.ADDED))
                    .as(() -> before + "\n" + page.tree() + diff)
                    .map(change -> change.before() + " " + change.after())
                    .containsExactly(old + " New");
        }
    }
}
