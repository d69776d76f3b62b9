#pragma once

#include <QFont>
#include <QObject>

namespace ems::ui {

/// Enlarges the application's font. A dialog that would no longer fit the screen keeps the normal font.
class LargeFontMode : public QObject {
public:
    static constexpr double kFactor = 1.5;

    using QObject::QObject;

    void enable();
    void disable();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QFont m_normalFont;
};

}  // namespace ems::ui
