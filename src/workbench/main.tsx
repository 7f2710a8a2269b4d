import { type JSX, render } from 'preact';
import '../ui/ui.css';
import '../charts/charts.css';
import { DropTarget } from './dropping';
import { ImportScreen } from './import-screen';
import { waiting } from './intake';
import { corpus, outcomes } from './project';
import { START, route } from './route';
import './screens.css';
import { Shell } from './shell';
import './shell.css';
import { StartScreen } from './start-screen';
import { Status } from './status';
import { pool } from './tasks';

function Screen(): JSX.Element {
  if (waiting.value) return <ImportScreen inputs={waiting.value} />;
  const hasContent = corpus.value !== undefined || Object.hasOwn(outcomes.value, route.value);
  return hasContent && route.value !== START ? <Shell /> : <StartScreen />;
}

pool.warmUp(2);
addEventListener('hashchange', () => (waiting.value = undefined));
render(
  <>
    <Screen />
    <Status />
    <DropTarget />
  </>,
  document.getElementById('app') ?? document.body,
);
