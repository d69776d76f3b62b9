#include "app/composer/layout/pane_area.h"

#include "app/composer/preferences.h"

#include <QApplication>
#include <QEvent>
#include <QLayout>
#include <QTimer>

#include <algorithm>

namespace ems::ui {

namespace {

QString settingOf(Layout layout, const char* name) {
    return QStringLiteral("layouts/%1/%2").arg(QLatin1String(presetOf(layout).key), QLatin1String(name));
}

}  // namespace

PaneArea::PaneArea(QWidget* parent) : QMainWindow(parent) {
    setWindowFlags(Qt::Widget);
    setDockOptions(AllowNestedDocks);
    setContextMenuPolicy(Qt::NoContextMenu);
    m_panes = {new Pane("editor", tr("Message"), this),      new Pane("handset", tr("Handset"), this),
               new Pane("overview", tr("Segments"), this),   new Pane("octets", tr("Octets"), this),
               new Pane("inspector", tr("Inspector"), this), new Pane("messages", tr("Log"), this),
               new Pane("lessons", tr("Lessons"), this)};
    for (std::size_t index = 0; index < kPaneCount; ++index) {
        const auto id = static_cast<PaneId>(index);
        connect(&pane(id), &Pane::maximizeClicked, this, [this, id] { toggleMaximized(id); });
        connect(&pane(id), &Pane::closeClicked, this, [this, id] { setShown(id, false); });
        // A pane floats while it is dragged.
        connect(&pane(id), &Pane::topLevelChanged, this, [this] { m_sizedByUser = true; });
    }
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) { onFocusChanged(now); });
}

/// The focus moves while the panes are destroyed.
PaneArea::~PaneArea() {
    qApp->disconnect(this);
}

void PaneArea::loadLayout() {
    rearrange([this] {
        m_layout = static_cast<Layout>(std::clamp(preferences::kLayout.value(), 0, int{kLayoutCount} - 1));
        arrangeAsPreset();
        const QSettings settings;
        const bool sized = settings.value(settingOf(m_layout, "sized")).toBool();
        // Which panes Teach last showed was a lesson's choice, and not the user's.
        if ((sized || m_layout != Layout::Teach) &&
            restoreState(settings.value(settingOf(m_layout, "panes")).toByteArray()))
            m_sizedByUser = sized;
    });
}

void PaneArea::saveLayout() const {
    QSettings settings;
    settings.setValue(settingOf(m_layout, "panes"), m_beforeMaximizing.value_or(saveState()));
    settings.setValue(settingOf(m_layout, "sized"), m_sizedByUser);
    preferences::kLayout.set(std::to_underlying(m_layout));
}

void PaneArea::setCurrentLayout(Layout layout) {
    if (hasMaximizedPane())
        toggleMaximized(m_active);
    saveLayout();
    preferences::kLayout.set(std::to_underlying(layout));
    loadLayout();
}

void PaneArea::resetLayout() {
    rearrange([this] {
        restoreMaximized();
        arrangeAsPreset();
    });
}

void PaneArea::arrangeAsPreset() {
    const Preset& preset = presetOf(m_layout);
    for (Pane* each : m_panes)
        layout()->removeWidget(each);
    addDockWidget(Qt::TopDockWidgetArea, &pane(PaneId::Lessons));
    for (const Preset::Split& split : preset.splits)
        splitDockWidget(&pane(split.existing), &pane(split.added), split.orientation);
    for (const Preset::Size& size : preset.sizes)
        pane(size.pane).setVisible(std::ranges::count(preset.shown, size.pane) > 0);
    pane(PaneId::Messages).setVisible(m_hasMessages);
    m_sizedByUser = false;
}

void PaneArea::applyPresetSizes() {
    if (m_sizedByUser || hasMaximizedPane())
        return;
    QList<QDockWidget*> docks;
    QList<int> widths;
    QList<int> heights;
    for (const Preset::Size& size : presetOf(m_layout).sizes) {
        if (!isShown(size.pane))
            continue;
        docks << &pane(size.pane);
        widths << width() * size.width / 100;
        heights << height() * size.height / 100;
    }
    resizeDocks(docks, widths, Qt::Horizontal);
    resizeDocks(docks, heights, Qt::Vertical);
}

/// Qt moves the focus out of a pane that it hides, even for a moment.
void PaneArea::rearrange(const std::function<void()>& change) {
    const PaneId active = m_active;
    QWidget* const focus = pane(active).isAncestorOf(focusWidget()) ? focusWidget() : &pane(active);
    change();
    if (!m_hasMessages)
        pane(PaneId::Messages).hide();
    if (std::ranges::all_of(m_panes, &QWidget::isHidden))
        pane(PaneId::Editor).show();
    Q_EMIT arranged();
    applyPresetSizes();
    if (isShown(active))
        focus->setFocus();
    else
        (*std::ranges::find_if_not(m_panes, &QWidget::isHidden))->setFocus();
}

void PaneArea::setShown(PaneId id, bool shown) {
    if (isShown(id) != shown)
        rearrange([&] {
            restoreMaximized();
            pane(id).setVisible(shown);
        });
}

void PaneArea::showOnly(std::span<const PaneId> ids) {
    rearrange([&] {
        restoreMaximized();
        for (std::size_t index = 0; index < kPaneCount; ++index)
            if (const auto id = static_cast<PaneId>(index); id != PaneId::Messages)
                pane(id).setVisible(std::ranges::count(ids, id) > 0);
    });
}

void PaneArea::setHasMessages(bool hasMessages) {
    m_hasMessages = hasMessages;
    setShown(PaneId::Messages, hasMessages);
}

void PaneArea::toggleMaximized(PaneId id) {
    if (hasMaximizedPane()) {
        rearrange([this] { restoreMaximized(); });
        return;
    }
    rearrange([&] {
        m_beforeMaximizing = saveState();
        pane(id).showAsMaximized(true);
        for (Pane* each : m_panes)
            each->setVisible(each == &pane(id));
    });
}

void PaneArea::restoreMaximized() {
    if (const auto state = std::exchange(m_beforeMaximizing, {})) {
        restoreState(*state);
        for (Pane* each : m_panes)
            each->showAsMaximized(false);
    }
}

void PaneArea::moveNextTo(PaneId neighbour, Qt::Orientation orientation) {
    Pane& moved = pane(m_active);
    Pane& other = pane(neighbour);
    const int half = (orientation == Qt::Horizontal ? other.width() : other.height()) / 2;
    m_sizedByUser = true;
    rearrange([&] {
        layout()->removeWidget(&moved);
        splitDockWidget(&other, &moved, orientation);
    });
    resizeDocks({&other, &moved}, {half, half}, orientation);
}

/// The room comes from the panes that follow it or, if there are none, from those before it.
void PaneArea::growBy(int pixels, Qt::Orientation orientation) {
    const bool horizontal = orientation == Qt::Horizontal;
    const auto sizeOf = [horizontal](const Pane& each) { return horizontal ? each.width() : each.height(); };
    Pane& resized = pane(m_active);
    QList<QDockWidget*> docks{&resized};
    QList<int> sizes{std::max(1, sizeOf(resized) + pixels)};
    constexpr int kPastSeparator = 24;
    for (const int step : {kPastSeparator, -kPastSeparator}) {
        const QRect reach = resized.geometry().translated(horizontal ? QPoint(step, 0) : QPoint(0, step));
        for (Pane* each : m_panes) {
            if (each != &resized && !each->isHidden() && each->geometry().intersects(reach)) {
                docks << each;
                sizes << std::max(1, sizeOf(*each) - pixels);
            }
        }
        if (docks.size() > 1)
            break;
    }
    m_sizedByUser = true;
    resizeDocks(docks, sizes, orientation);
}

void PaneArea::focusNextPane() {
    for (std::size_t step = 1; step <= kPaneCount; ++step) {
        if (Pane* next = m_panes[(std::to_underlying(m_active) + step) % kPaneCount]; !next->isHidden()) {
            next->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

void PaneArea::onFocusChanged(const QWidget* focus) {
    for (std::size_t index = 0; index < kPaneCount; ++index)
        if (m_panes[index]->isAncestorOf(focus))
            m_active = static_cast<PaneId>(index);
    for (Pane* each : m_panes)
        each->setActive(each == &pane(m_active));
}

bool PaneArea::event(QEvent* event) {
    const bool handled = QMainWindow::event(event);
    // The area itself accepts a press only on the separator between two panes.
    if (event->type() == QEvent::MouseButtonPress && event->isAccepted())
        m_sizedByUser = true;
    else if (event->type() == QEvent::Resize)
        applyPresetSizes();
    else if (event->type() == QEvent::FontChange)  // Queued, until the panes have their new least sizes.
        QTimer::singleShot(0, this, &PaneArea::applyPresetSizes);
    return handled;
}

}  // namespace ems::ui
