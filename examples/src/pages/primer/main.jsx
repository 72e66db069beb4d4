import '@primer/primitives/dist/css/primitives.css';
import '@primer/primitives/dist/css/functional/themes/light.css';
import '@primer/primitives/dist/css/functional/themes/dark.css';
import './app.css';
import { BaseStyles, ThemeProvider } from '@primer/react';
import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';

createRoot(document.getElementById('app')).render(
  <ThemeProvider>
    <BaseStyles>
      <App />
    </BaseStyles>
  </ThemeProvider>,
);
