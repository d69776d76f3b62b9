#pragma once

#include "app/composer/layout/pane.h"
#include "app/composer/layout/presets.h"

#include <QMainWindow>

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <utility>

namespace ems::ui {

/// Arranges the panes. Each layout remembers what the user made of it.
class PaneArea : public QMainWindow {
    Q_OBJECT

public:
    explicit PaneArea(QWidget* parent = nullptr);
    ~PaneArea() override;

    Pane& pane(PaneId id) const { return *m_panes[std::to_underlying(id)]; }
    bool isShown(PaneId id) const { return !pane(id).isHidden(); }
    /// The pane that has the focus, or had it last.
    PaneId activePane() const { return m_active; }

    Layout currentLayout() const { return m_layout; }
    void setCurrentLayout(Layout layout);
    void resetLayout();
    /// Restores the layout of the last run. Call it once the panes have their content.
    void loadLayout();
    void saveLayout() const;

    void setShown(PaneId id, bool shown);
    /// Hides all other panes but the list of messages.
    void showOnly(std::span<const PaneId> ids);
    /// The list of messages has something to show only while a log is open.
    void setHasMessages(bool hasMessages);
    bool hasMessages() const { return m_hasMessages; }

    void toggleMaximized(PaneId id);
    bool hasMaximizedPane() const { return m_beforeMaximizing.has_value(); }

    /// These are for the active pane. It goes to the right of `neighbour`, or below it.
    void moveNextTo(PaneId neighbour, Qt::Orientation orientation);
    void growBy(int pixels, Qt::Orientation orientation);

    void focusNextPane();

Q_SIGNALS:
    /// The layout changed, or a pane was shown or hidden.
    void arranged();

protected:
    bool event(QEvent* event) override;

private:
    void arrangeAsPreset();
    void applyPresetSizes();
    void restoreMaximized();
    void rearrange(const std::function<void()>& change);
    void onFocusChanged(const QWidget* focus);

    std::array<Pane*, kPaneCount> m_panes{};
    Layout m_layout = Layout::Compose;
    PaneId m_active = PaneId::Editor;
    std::optional<QByteArray> m_beforeMaximizing;
    bool m_hasMessages = false;
    bool m_sizedByUser = false;  ///< Until then the panes keep the preset's proportions.
};

}  // namespace ems::ui
