#pragma once

class QThreadPool;

namespace ems::ui {

/// The threads for work that is kept off the UI thread. Not Qt's global pool: QPainter hands large fills to
/// that one and waits for them, so a long job there would freeze the window.
QThreadPool* workerPool();

/// The threads that write the user's files.
QThreadPool* writerPool();

/// Call when the event loop has ended. Gives the writers a minute; two seconds later the process exits with
/// `status`, whichever threads it is then still waiting for.
void limitTimeToQuit(int status);

}  // namespace ems::ui
