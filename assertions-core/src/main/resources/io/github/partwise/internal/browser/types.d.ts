/** Where a search starts: an element, or the whole document. */
type Scope = Element | Document;

/** An element's markers, tag, id and first class, from which Java words its name. */
type Label = [component: string | null, part: string | null, tag: string, id: string | null, firstClass: string | null];

/** Why something is hidden, and the element at fault. */
type Hidden = [reason: string, culprit: Label];

type Box = [left: number, top: number, right: number, bottom: number];

type Rename = [attribute: string, value: string, within: string | null, toPart: boolean, name: string];

type Rules = [kind: string, componentAttribute: string, partAttribute: string, renames: Rename[]];

interface Convention {
  /** Selectors that find candidates fast. They may match too much, never too little. */
  marked: string;
  components(name: string): string;
  parts(name: string): string;
  /** The names that the element answers to as a component, today's first. Empty if it is none. */
  componentNames(element: Element): string[];
  /** The names under which the element is a part of this owner. */
  partNames(element: Element, owner: Element): string[];
  /** Whether a part step that starts here can use the element as its owner. */
  canOwn(element: Element): boolean;
  /** Whether the element has parts that do not lie below it. */
  ownsOutside(element: Element): boolean;
  /** The component and part markers as the page spells them. */
  spelling(element: Element): [string | null, string | null];
  /** The attribute that holds a state on this element. */
  stateAttribute(element: Element, state: string): string;
  /** Whether an attribute of this element holds state. */
  holdsState(element: Element, attribute: string): boolean;
}

/** What the enclosing frame element lets through to the reader. */
type Framing = [hidden: Hidden | null, view: Box | null, hasSource: boolean];

/** What every fact may know of the look that it is part of. */
interface Look {
  convention: Convention;
  framing: Framing | null;
}

/** Elements in document order, and for those that were found as parts, their owners. */
interface Matches {
  elements: Scope[];
  owners: Map<Scope, Element> | null;
}

type Step = [kind: string, first: string, second: string];

type Fact = [module: string, name: string, ...args: unknown[]];

type Inquiry = [steps: Step[], facts: Fact[], single: boolean, nested: Inquiry[]];

type Modules = Record<string, Record<string, Function>>;
