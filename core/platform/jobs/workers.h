#pragma once

class QThreadPool;

namespace ems::ui {

/// The threads for work that is kept off the UI thread. Not Qt's global pool: QPainter hands large fills to
/// that one and waits for them, so a long job there would freeze the window.
QThreadPool* workerPool();

}  // namespace ems::ui
