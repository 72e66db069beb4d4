import '@primer/primitives/dist/css/primitives.css';
import '@primer/primitives/dist/css/functional/themes/light.css';
import { BaseStyles, ThemeProvider } from '@primer/react';
import { createRoot } from 'react-dom/client';
import { Gallery } from './Gallery.jsx';

createRoot(document.getElementById('app')).render(
  <ThemeProvider>
    <BaseStyles>
      <Gallery />
    </BaseStyles>
  </ThemeProvider>,
);
