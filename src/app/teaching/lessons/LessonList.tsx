import { closeOverlay } from '../../store/overlay.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { type Lesson, lessons } from './lessons.ts';
import { startLesson } from './startLesson.ts';
import '../gallery/gallery.css';

function choose(lesson: Lesson): void {
  closeOverlay();
  startLesson(lesson);
}

export function LessonList() {
  return (
    <Dialog title="Lessons" width={780} onClose={closeOverlay}>
      <ul className="gallery-cards">
        {lessons.map((lesson, index) => (
          <li key={lesson.id}>
            <button type="button" className="gallery-card" onClick={() => choose(lesson)}>
              <strong>
                {index + 1}. {lesson.title}
              </strong>
              <span className="muted">{lesson.summary}</span>
              <span className="gallery-method">{lesson.steps.length} steps</span>
            </button>
          </li>
        ))}
      </ul>
      <p className="lesson-promise muted">
        A lesson starts on a new net. Your own nets, and lessons that you have begun, stay in File → My nets.
      </p>
    </Dialog>
  );
}
