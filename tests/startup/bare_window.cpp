// The least that a Qt program with a window does: the yardstick for the composer's start.
#include <QApplication>
#include <QLabel>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QLabel window(QStringLiteral("Hello"));
    window.show();
    return QApplication::exec();
}
