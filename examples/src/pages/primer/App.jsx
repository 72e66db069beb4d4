import { BookIcon, FileIcon, PencilIcon, SearchIcon, SyncIcon, TrashIcon, VersionsIcon } from '@primer/octicons-react';
import { ActionList, ActionMenu, Avatar, Button, Label, PageHeader, SegmentedControl, TextInput } from '@primer/react';
import { useState } from 'react';

const AVATAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path fill="#54aeff" d="M0 0h8v8H0z"/><path fill="#fff" d="M1 6l2-4 1.5 3 1-1.5L7 6z"/></svg>',
)}`;

const FILES = [
  { name: 'tides.md', day: 18, size: 4 },
  { name: 'birds.md', day: 12, size: 9, draft: true },
  { name: 'lichens.md', day: 3, size: 21 },
];

const ORDERS = {
  Newest: (a, b) => b.day - a.day,
  Name: (a, b) => a.name.localeCompare(b.name, 'en'),
  Largest: (a, b) => b.size - a.size,
};

function Header() {
  const [published, setPublished] = useState('no');
  const publish = () => {
    setPublished('soon');
    setTimeout(() => setPublished('yes'), 400);
  };
  return (
    <PageHeader>
      <PageHeader.TitleArea>
        <PageHeader.LeadingVisual>
          <Avatar src={AVATAR} alt="" size={32} />
        </PageHeader.LeadingVisual>
        <PageHeader.Title as="h1">Field notes</PageHeader.Title>
        <PageHeader.TrailingVisual>
          {published === 'yes' ? <Label variant="success">Published</Label> : <Label>Private</Label>}
        </PageHeader.TrailingVisual>
      </PageHeader.TitleArea>
      <PageHeader.Description>A year of walks along the coast.</PageHeader.Description>
      <PageHeader.Actions>
        <Button leadingVisual={PencilIcon}>Edit</Button>
        <Button variant="primary" loading={published === 'soon'} onClick={publish}>
          Publish
        </Button>
      </PageHeader.Actions>
    </PageHeader>
  );
}

function SortMenu({ order, onPick }) {
  return (
    <ActionMenu>
      <ActionMenu.Button>Sort: {order}</ActionMenu.Button>
      <ActionMenu.Overlay>
        <ActionList selectionVariant="single">
          {Object.keys(ORDERS).map((name) => (
            <ActionList.Item key={name} selected={name === order} onSelect={() => onPick(name)}>
              {name}
            </ActionList.Item>
          ))}
        </ActionList>
      </ActionMenu.Overlay>
    </ActionMenu>
  );
}

function Files({ files }) {
  if (files.length === 0) {
    return <p className="empty">No files match.</p>;
  }
  return (
    <ActionList showDividers>
      {files.map((file) => (
        <ActionList.Item key={file.name}>
          <ActionList.LeadingVisual>
            <FileIcon />
          </ActionList.LeadingVisual>
          {file.name}
          <ActionList.TrailingVisual>{file.size} kB</ActionList.TrailingVisual>
        </ActionList.Item>
      ))}
    </ActionList>
  );
}

function Actions() {
  return (
    <ActionList>
      <ActionList.LinkItem href="#guide">
        <ActionList.LeadingVisual>
          <BookIcon />
        </ActionList.LeadingVisual>
        Read the guide
      </ActionList.LinkItem>
      <ActionList.Item>
        <ActionList.LeadingVisual>
          <VersionsIcon />
        </ActionList.LeadingVisual>
        Last backup
        <ActionList.TrailingAction label="Restore" />
      </ActionList.Item>
      <ActionList.Divider />
      <ActionList.Item variant="danger">
        <ActionList.LeadingVisual>
          <TrashIcon />
        </ActionList.LeadingVisual>
        Delete file
      </ActionList.Item>
    </ActionList>
  );
}

export function App() {
  const [filter, setFilter] = useState('');
  const [draftsOnly, setDraftsOnly] = useState(false);
  const [order, setOrder] = useState('Newest');
  const files = FILES.filter((file) => file.name.includes(filter) && (file.draft || !draftsOnly)).sort(ORDERS[order]);
  return (
    <main className="page">
      <Header />
      <div className="toolbar branded">
        <TextInput
          aria-label="Filter files"
          placeholder="Filter files"
          leadingVisual={SearchIcon}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <SegmentedControl aria-label="Files to show" onChange={(index) => setDraftsOnly(index === 1)}>
          <SegmentedControl.Button selected={!draftsOnly}>All</SegmentedControl.Button>
          <SegmentedControl.Button selected={draftsOnly}>Drafts</SegmentedControl.Button>
        </SegmentedControl>
        <SortMenu order={order} onPick={setOrder} />
        <Button loading leadingVisual={SyncIcon}>
          Syncing
        </Button>
      </div>
      <div className="columns">
        <section id="files" className="panel" aria-label="Files">
          <Files files={files} />
        </section>
        <aside id="actions" className="panel" aria-label="Actions">
          <Actions />
        </aside>
      </div>
    </main>
  );
}
