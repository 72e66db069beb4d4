import { BellIcon, BookIcon, CalendarIcon, GearIcon, LocationIcon, SearchIcon, XIcon } from '@primer/octicons-react';
import {
  ActionList,
  ActionMenu,
  Banner,
  Breadcrumbs,
  Button,
  ButtonGroup,
  Checkbox,
  CounterLabel,
  FormControl,
  IconButton,
  Label,
  Link,
  LinkButton,
  NavList,
  PageHeader,
  Pagination,
  ProgressBar,
  SegmentedControl,
  Select,
  Spinner,
  StateLabel,
  TextInput,
  Timeline,
  ToggleSwitch,
  Token,
} from '@primer/react';

const Header = () => (
  <PageHeader>
    <PageHeader.TitleArea>
      <PageHeader.LeadingVisual>
        <BookIcon />
      </PageHeader.LeadingVisual>
      <PageHeader.Title>Harbour log</PageHeader.Title>
      <PageHeader.TrailingVisual>
        <Label>Draft</Label>
      </PageHeader.TrailingVisual>
    </PageHeader.TitleArea>
    <PageHeader.Description>Arrivals and departures</PageHeader.Description>
    <PageHeader.Actions>
      <Button variant="primary">New entry</Button>
      <IconButton icon={GearIcon} aria-label="Settings" />
    </PageHeader.Actions>
  </PageHeader>
);

const Buttons = () => (
  <>
    <Button leadingVisual={BellIcon} count={3}>
      Watch
    </Button>
    <Button variant="danger" size="small">
      Strike out
    </Button>
    <Button loading>Sending</Button>
    <LinkButton href="#tides">Tide table</LinkButton>
    <ButtonGroup>
      <Button>Earlier</Button>
      <Button>Later</Button>
    </ButtonGroup>
    <SegmentedControl aria-label="Period">
      <SegmentedControl.Button defaultSelected leadingVisual={CalendarIcon}>
        Day
      </SegmentedControl.Button>
      <SegmentedControl.Button>Week</SegmentedControl.Button>
    </SegmentedControl>
  </>
);

const Lists = () => (
  <>
    <ActionList>
      <ActionList.Group>
        <ActionList.GroupHeading as="h3">Berths</ActionList.GroupHeading>
        <ActionList.Item>
          <ActionList.LeadingVisual>
            <LocationIcon />
          </ActionList.LeadingVisual>
          North quay
          <ActionList.Description>Two free</ActionList.Description>
        </ActionList.Item>
        <ActionList.LinkItem href="#south">South quay</ActionList.LinkItem>
      </ActionList.Group>
      <ActionList.Divider />
      <ActionList.Item variant="danger">Close the harbour</ActionList.Item>
    </ActionList>
    <NavList aria-label="Sections">
      <NavList.Item href="#ships" aria-current="page">
        Ships
      </NavList.Item>
      <NavList.Item href="#cargo">Cargo</NavList.Item>
    </NavList>
    <Breadcrumbs>
      <Breadcrumbs.Item href="#ports">Ports</Breadcrumbs.Item>
      <Breadcrumbs.Item href="#log" selected>
        Log
      </Breadcrumbs.Item>
    </Breadcrumbs>
    <Pagination pageCount={3} currentPage={2} />
  </>
);

const Form = () => (
  <>
    <FormControl>
      <FormControl.Label>Ship</FormControl.Label>
      <TextInput leadingVisual={SearchIcon} trailingAction={<TextInput.Action icon={XIcon} aria-label="Clear" />} />
      <FormControl.Caption>Name or call sign</FormControl.Caption>
    </FormControl>
    <FormControl>
      <Checkbox />
      <FormControl.Label>Needs a pilot</FormControl.Label>
    </FormControl>
    <Select aria-label="Flag">
      <Select.Option value="no">Norway</Select.Option>
    </Select>
    <span id="lights">Lights</span>
    <ToggleSwitch aria-labelledby="lights" />
  </>
);

const Status = () => (
  <>
    <Banner title="Fog" description="The outer buoy is out of sight." variant="warning" onDismiss={() => {}} />
    <StateLabel status="issueOpened">Open</StateLabel>
    <CounterLabel>12</CounterLabel>
    <Token text="ferry" onRemove={() => {}} />
    <ProgressBar progress={40} aria-label="Unloaded" />
    <Spinner size="small" />
    <Timeline>
      <Timeline.Item>
        <Timeline.Badge>
          <BellIcon />
        </Timeline.Badge>
        <Timeline.Body>
          The <Link href="#tern">Tern</Link> made fast.
        </Timeline.Body>
      </Timeline.Item>
    </Timeline>
  </>
);

const Menu = () => (
  <ActionMenu open onOpenChange={() => {}}>
    <ActionMenu.Button>Sort</ActionMenu.Button>
    <ActionMenu.Overlay width="small">
      <ActionList selectionVariant="single">
        <ActionList.Item selected>By arrival</ActionList.Item>
        <ActionList.Item>By tonnage</ActionList.Item>
      </ActionList>
    </ActionMenu.Overlay>
  </ActionMenu>
);

/** One source for both releases, so that every difference in the markers is Primer's. */
export const Gallery = () => (
  <main>
    <Menu />
    <Header />
    <Buttons />
    <Lists />
    <Form />
    <Status />
  </main>
);
