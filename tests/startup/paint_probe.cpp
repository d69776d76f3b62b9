// Preloaded into a Qt program, this ends it as soon as its first paint is done.
#include <QCoreApplication>
#include <QEvent>

#include <cstdlib>

namespace {

class PaintProbe : public QObject {
    bool eventFilter(QObject*, QEvent* event) override {
        // Queued, so that all of the window's widgets are painted first.
        if (event->type() == QEvent::Paint)
            QMetaObject::invokeMethod(this, [] { std::_Exit(0); }, Qt::QueuedConnection);
        return false;
    }
};

void installProbe() {
    QCoreApplication::instance()->installEventFilter(new PaintProbe);
}

}  // namespace

Q_COREAPP_STARTUP_FUNCTION(installProbe)
