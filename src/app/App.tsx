import { Toasts } from './shell/Toasts.tsx';
import './shell/layout.css';

export function App() {
  return (
    <div className="app">
      <header className="top-bar" />
      <div className="workspace">
        <main className="stage">
          <div className="canvas-area" />
        </main>
      </div>
      <footer className="status-line" />
      <Toasts />
    </div>
  );
}
