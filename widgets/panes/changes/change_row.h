#pragma once

#include "core/media/adapt/adapt.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace ems::ui {

/// One object of the master beside what is sent for it, with the controls that decide that.
class ChangeRow : public QWidget {
    Q_OBJECT

public:
    explicit ChangeRow(QWidget* parent = nullptr);

    void setObject(const AdaptedObject& object, const TargetProfile& target);

Q_SIGNALS:
    /// Nothing leaves the choice to the program again.
    void variantChosen(const std::optional<ems::ObjectVariant>& variant);
    void touchUpClicked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showThumbnail(QLabel* label, const Content& content);
    void showControls();
    void chooseMethod(int index);
    void setLocked(bool locked);

    std::optional<AdaptedObject> m_object;
    const TargetProfile* m_target = nullptr;
    QLabel* m_master;
    QLabel* m_result;
    QLabel* m_icon;
    QLabel* m_text;
    QComboBox* m_method;
    QCheckBox* m_lock;
    QPushButton* m_touchUp;
    QPushButton* m_deriveAgain;
};

}  // namespace ems::ui
