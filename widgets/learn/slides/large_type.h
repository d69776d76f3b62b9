#pragma once

#include <QFont>
#include <QObject>

namespace ems::ui {

/// Enlarges the application's font. A dialog that would then outgrow the screen keeps the usual size.
class LargeType : public QObject {
public:
    static constexpr double kFactor = 1.5;

    using QObject::QObject;

    void switchOn();
    void switchOff();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QFont m_usual;
};

}  // namespace ems::ui
