import './ark.css';
import { Accordion } from '@ark-ui/react/accordion';
import { Dialog } from '@ark-ui/react/dialog';
import { Portal } from '@ark-ui/react/portal';
import { Select, createListCollection } from '@ark-ui/react/select';
import { Tooltip } from '@ark-ui/react/tooltip';
import { createRoot } from 'react-dom/client';

function Section({ title, children }) {
  return (
    <Accordion.Item value={title}>
      <Accordion.ItemTrigger>{title}</Accordion.ItemTrigger>
      <Accordion.ItemContent>{children}</Accordion.ItemContent>
    </Accordion.Item>
  );
}

function Questions() {
  return (
    <Accordion.Root defaultValue={['Getting there']} collapsible>
      <Section title="Getting there">
        <Accordion.Root collapsible>
          <Section title="By train">Trains leave on the hour.</Section>
          <Section title="By ferry">The ferry runs from May.</Section>
        </Accordion.Root>
      </Section>
      <Section title="Where to stay">The hut sleeps twelve.</Section>
    </Accordion.Root>
  );
}

function Choice({ label, collection }) {
  return (
    <Select.Root collection={collection}>
      <Select.Label>{label}</Select.Label>
      <Select.Control>
        <Select.Trigger>
          <Select.ValueText placeholder="Choose" />
        </Select.Trigger>
      </Select.Control>
      <Portal>
        <Select.Positioner>
          <Select.Content>
            {collection.items.map((item) => (
              <Select.Item key={item} item={item}>
                <Select.ItemText>{item}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Positioner>
      </Portal>
    </Select.Root>
  );
}

function Cancellation() {
  return (
    <Dialog.Root>
      <Dialog.Trigger>Cancel trip</Dialog.Trigger>
      <Portal>
        <Dialog.Backdrop />
        <Dialog.Positioner>
          <Dialog.Content>
            <Dialog.Title>Cancel this trip?</Dialog.Title>
            <Dialog.Description>Your deposit is returned within a week.</Dialog.Description>
            <Dialog.CloseTrigger>Keep it</Dialog.CloseTrigger>
          </Dialog.Content>
        </Dialog.Positioner>
      </Portal>
    </Dialog.Root>
  );
}

function Price() {
  return (
    <Tooltip.Root openDelay={0}>
      <Tooltip.Trigger>€240</Tooltip.Trigger>
      <Portal>
        <Tooltip.Positioner>
          <Tooltip.Content>Meals are included</Tooltip.Content>
        </Tooltip.Positioner>
      </Portal>
    </Tooltip.Root>
  );
}

createRoot(document.getElementById('app')).render(
  <main>
    <h1>Trip planner</h1>
    <div className="row">
      <Choice label="Season" collection={createListCollection({ items: ['Spring', 'Summer', 'Autumn'] })} />
      <Choice label="Pace" collection={createListCollection({ items: ['Easy', 'Brisk'] })} />
      <Price />
      <Cancellation />
    </div>
    <Questions />
  </main>,
);
