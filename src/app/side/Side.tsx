import type { ReactElement } from 'react';
import type { Panel } from '../extension';
import { Split } from '../layout/Split';
import { embeddedPanel } from '../store/embed';
import { showPanel, useStore } from '../store/store';
import { useText } from '../store/use-text';
import { Button } from '../ui/Button';
import { NoTable } from './NoTable';
import { extraPanels, findPanel, mainPanels } from './panel-list';
import { PanelFrame } from './PanelFrame';
import { TableTabs } from './TableTabs';

/** All that is about the selected table: the four panels together, or one panel alone. */
export function Side(): ReactElement {
  const t = useText();
  const openPanel = useStore((state) => state.openPanel);
  const isPresenting = useStore((state) => state.isPresenting);
  const hasNoTable = useStore((state) => state.summary?.tables.length === 0);
  const hasNothing = useStore((state) => hasNoTable && state.summary?.places.length === 0);
  const alone = findPanel(embeddedPanel) ?? findPanel(openPanel) ?? (isPresenting ? mainPanels.table : undefined);

  return (
    <div className="side">
      <div className="side-bar">
        {hasNoTable ? <NoTable /> : <TableTabs />}
        {!alone &&
          !hasNothing &&
          extraPanels().map(({ id, title }) => (
            <Button key={id} onClick={() => showPanel(id)}>
              {t(title)}
            </Button>
          ))}
      </div>
      {alone ? (
        <PanelFrame panel={alone} isAlone />
      ) : (
        <Split
          name="panels"
          direction="row"
          initial={0.52}
          label={{ en: 'Width of the left panels', zh: '左列面板宽度' }}
        >
          <PanelColumn name="left-panels" initial={0.37} top={mainPanels.table} bottom={mainPanels.mapping} />
          <PanelColumn name="right-panels" initial={0.56} top={mainPanels.properties} bottom={mainPanels.types} />
        </Split>
      )}
    </div>
  );
}

interface PanelColumnProps {
  name: string;
  initial: number;
  top: Panel;
  bottom: Panel;
}

function PanelColumn({ name, initial, top, bottom }: PanelColumnProps): ReactElement {
  const isFixed = useStore(({ foldedPanels }) => foldedPanels.includes(top.id) || foldedPanels.includes(bottom.id));
  const label = { en: `Height of the ${top.title.en} panel`, zh: `“${top.title.zh}”面板高度` };
  return (
    <Split name={name} direction="column" initial={initial} isFixed={isFixed} label={label}>
      <PanelFrame panel={top} />
      <PanelFrame panel={bottom} />
    </Split>
  );
}
