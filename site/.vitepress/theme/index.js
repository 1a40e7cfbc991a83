import { defineClientComponent } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import './manual.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // Only the playground's page loads the editor and the package.
    app.component(
      'Playground',
      defineClientComponent(() => import('../../playground/Playground.vue')),
    );
  },
};
