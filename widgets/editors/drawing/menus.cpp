#include "widgets/editors/drawing/menus.h"

#include "widgets/common/actions.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/reshape.h"

#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace ems::ui::sketch {

namespace {

/// A stream would round it, so the clipboard holds the sheet itself, for editors in this process.
class SheetClip final : public QMimeData {
public:
    explicit SheetClip(Sheet copied) : sheet(std::move(copied)) {
        setData(QStringLiteral("application/x-ems-shapes"), {});
    }

    const Sheet sheet;
};

bool hasSelection(const Sheet& sheet) {
    return !sheet.selection.empty();
}

bool hasPages(const Sheet& sheet) {
    return sheet.drawing.pages.size() > 1;
}

/// So that a copy does not hide its original.
QPointF stepAside(const Sheet& sheet) {
    return QPointF(1, 1) * sheet.longerEdge() / 24;
}

}  // namespace

Menus::Menus(Canvas& canvas, QWidget* parent)
    : QMenuBar(parent), m_canvas(canvas), m_document(canvas.document()) {
    setNativeMenuBar(false);
    QMenu* edit = addMenu(tr("&Edit"));
    addHistory(edit);
    addEditing(edit);
    addSelecting(edit);
    addTools(addMenu(tr("&Tools")));
    QMenu* arrange = addMenu(tr("&Arrange"));
    addArranging(arrange);
    addTurns(arrange);
    addPages(addMenu(tr("&Frames")));
    addView(addMenu(tr("&View")));
}

QString Menus::hintFor(ToolKind tool) const {
    return m_buttons.tools[std::to_underlying(tool)]->data().toString();
}

QAction* Menus::add(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& work, const Condition& enabled) {
    QAction* action = makeAction(this, text, iconName, keys.front(), work);
    action->setShortcuts(keys);
    menu->addAction(action);
    if (enabled) {
        action->setEnabled(enabled(m_document.sheet()));
        connect(&m_document, &Document::changed, action,
                [=, this] { action->setEnabled(enabled(m_document.sheet())); });
    }
    return action;
}

QAction* Menus::addEdit(QMenu* menu, const char* iconName, const QString& text,
                        const QList<QKeySequence>& keys, const Document::Change& change,
                        const Condition& enabled) {
    const QString label = QAction(text).iconText();
    return add(menu, iconName, text, keys, [=, this] { m_document.edit(label, change); }, enabled);
}

QAction* Menus::addToggle(QMenu* menu, const char* iconName, const QString& text, const QKeySequence& key,
                          const std::function<void(bool)>& work) {
    QAction* action = add(menu, iconName, text, {key}, [] {});
    action->setIconVisibleInMenu(false);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, work);
    return action;
}

void Menus::addHistory(QMenu* menu) {
    QUndoStack& history = m_document.history();
    QAction* undo = add(menu, "undo", tr("&Undo"), {tr("Ctrl+Z")}, [this, &history] {
        if (!m_canvas.cancelGesture())
            history.undo();
    });
    QAction* redo =
        add(menu, "redo", tr("&Redo"), {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")}, [&history] { history.redo(); });
    const auto follow = [undo, redo, &history] {
        undo->setEnabled(history.canUndo());
        undo->setText(tr("&Undo %1").arg(history.undoText()).trimmed());
        redo->setEnabled(history.canRedo());
        redo->setText(tr("&Redo %1").arg(history.redoText()).trimmed());
    };
    connect(&history, &QUndoStack::indexChanged, this, follow);
    follow();
    m_buttons.history = {undo, redo};
}

void Menus::addEditing(QMenu* menu) {
    menu->addSeparator();
    const auto cut = [this](Sheet& sheet) {
        copy();
        removeSelection(sheet);
    };
    addEdit(menu, "", tr("Cu&t"), {tr("Ctrl+X")}, cut, hasSelection);
    m_buttons.edits << add(
                           menu, "copy", tr("&Copy"), {tr("Ctrl+C")}, [this] { copy(); }, hasSelection)
                    << add(menu, "paste", tr("&Paste"), {tr("Ctrl+V")}, [this] { paste(); })
                    << addEdit(
                           menu, "duplicate", tr("Dupl&icate"), {tr("Ctrl+D")},
                           [](Sheet& sheet) { addCopies(sheet, sheet, stepAside(sheet)); }, hasSelection)
                    << addEdit(menu, "bin", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                               removeSelection, hasSelection);
}

void Menus::addSelecting(QMenu* menu) {
    menu->addSeparator();
    add(menu, "", tr("Select &All"), {tr("Ctrl+A")}, [this] {
        m_canvas.setTool(ToolKind::Select);
        const auto& ids = m_document.survey().ids();
        m_document.select({ids.begin(), ids.end()});
    });
    const auto extend = [this] {
        const auto& ids = m_document.survey().ids();
        Ids selection = m_document.sheet().selection;
        const auto above = std::ranges::find(ids, m_document.sheet().selected().back()->id) + 1;
        if (above != ids.end())
            selection.insert(*above);
        m_document.select(selection);
    };
    add(menu, "", tr("E&xtend Selection Upwards"), {tr("X")}, extend, hasSelection);
    add(menu, "", tr("Dese&lect"), {tr("Ctrl+Shift+A")}, [this] { m_document.select({}); }, hasSelection);
}

void Menus::copy() const {
    QGuiApplication::clipboard()->setMimeData(new SheetClip(m_document.sheet()));
}

void Menus::paste() {
    const auto* clip = dynamic_cast<const SheetClip*>(QGuiApplication::clipboard()->mimeData());
    if (!clip) {
        Q_EMIT m_canvas.remarked(tr("The clipboard holds no shapes from a drawing."));
        return;
    }
    m_canvas.setTool(ToolKind::Select);
    const wvg::Element& first = *clip->sheet.selected().front();
    m_document.edit(tr("Paste"), [&](Sheet& sheet) {
        const bool hides = std::ranges::any_of(sheet.elements(), [&](const wvg::Element& element) {
            return namelessCopy(element) == namelessCopy(first);
        });
        addCopies(sheet, clip->sheet, hides ? stepAside(sheet) : QPointF());
    });
}

void Menus::addTools(QMenu* menu) {
    const QString fromCentre = tr("Drag from the centre outwards.");
    const std::array<std::tuple<const char*, QString, QString, QString>, 12> tools{{
        {"pointer", tr("Sele&ct"), tr("S"),
         tr("Click, drag a band or press Tab to select. Drag to move; the handles scale and rotate.")},
        {"points", tr("Edit Poi&nts"), tr("N"),
         tr("Drag a point, or a diamond to bend. Double-click adds a point, Delete takes it, C makes a "
            "curve.")},
        {"pencil", tr("&Pen"), tr("P"), tr("Draw with the mouse, or hold Space and use the arrow keys.")},
        {"line", tr("&Line"), tr("L"), tr("Drag, or click both ends. Shift keeps it to steps of 15°.")},
        {"arc", tr("&Arc"), tr("A"), tr("Drag from end to end, then bend it and click.")},
        {"bezier", tr("&Bezier Curve"), tr("B"),
         tr("Click for a corner, drag for a smooth point. Enter ends it; a click on its start closes it.")},
        {"polygon", tr("Pol&ygon"), tr("Y"),
         tr("Click each corner, then the first again or Enter. Backspace takes one back.")},
        {"text", tr("&Text"), tr("T"),
         tr("Click where the text starts, then type. Escape returns to the drawing.")},
        {"rectangle", tr("&Rectangle"), tr("R"), tr("Drag, or click two corners. Shift makes a square.")},
        {"ellipse", tr("&Ellipse"), tr("O"), tr("Drag, or click two corners. Shift makes a circle.")},
        {"pentagon", tr("Re&gular Polygon"), tr("Shift+Y"), fromCentre},
        {"star", tr("&Star"), tr("Shift+S"), fromCentre},
    }};
    auto* group = new QActionGroup(this);
    for (const auto& [iconName, text, key, hint] : tools) {
        const auto tool = static_cast<ToolKind>(m_buttons.tools.size());
        QAction* action = add(menu, iconName, text, {key}, [this, tool] {
            m_canvas.setTool(tool);
            m_canvas.setFocus();
        });
        action->setCheckable(true);
        action->setData(hint);
        m_buttons.tools << group->addAction(action);
    }
    connect(&m_canvas, &Canvas::toolChanged, this,
            [this] { m_buttons.tools[std::to_underlying(m_canvas.tool())]->setChecked(true); });
}

void Menus::addArranging(QMenu* menu) {
    const auto addOrder = [&](const char* iconName, const QString& text, const QString& key, Order order) {
        m_buttons.order << addEdit(
            menu, iconName, text, {key}, [order](Sheet& sheet) { reorder(sheet, order); }, hasSelection);
    };
    addOrder("to-front", tr("Bring to &Front"), tr("Ctrl+Home"), Order::Front);
    addOrder("move-up", tr("Bring F&orward"), tr("Ctrl+PgUp"), Order::Forward);
    addOrder("move-down", tr("Send Back&ward"), tr("Ctrl+PgDown"), Order::Backward);
    addOrder("to-back", tr("Send to &Back"), tr("Ctrl+End"), Order::Back);
    menu->addSeparator();
    m_buttons.grouping << addEdit(menu, "group", tr("&Group"), {tr("Ctrl+G")}, groupSelection,
                                  [](const Sheet& sheet) { return sheet.selection.size() > 1; })
                       << addEdit(menu, "ungroup", tr("&Ungroup"), {tr("Ctrl+Shift+G")}, ungroupSelection,
                                  [](const Sheet& sheet) {
                                      return std::ranges::any_of(sheet.selected(), [](const auto* each) {
                                          return comesApart(*each);
                                      });
                                  });
}

void Menus::addTurns(QMenu* menu) {
    const auto addTurn = [&](const char* iconName, const QString& text, const QString& key,
                             const QTransform& change) {
        const auto turn = [this, change](Sheet& sheet) {
            const QPointF centre = m_document.selectionPivot();
            reshapeSelection(sheet, about(centre, change), centre);
        };
        return addEdit(menu, iconName, text, {key}, turn, hasSelection);
    };
    menu->addSeparator();
    m_buttons.turns << addTurn("rotate-left", tr("Rotate &Left by 15°"), tr("["), QTransform().rotate(-15))
                    << addTurn("rotate-right", tr("Rotate &Right by 15°"), tr("]"), QTransform().rotate(15))
                    << addTurn("flip-horizontal", tr("Flip &Horizontally"), tr("H"),
                               QTransform::fromScale(-1, 1))
                    << addTurn("flip-vertical", tr("Flip &Vertically"), tr("V"),
                               QTransform::fromScale(1, -1));
    addTurn("", tr("&Enlarge"), tr(">"), QTransform::fromScale(1.125, 1.125));
    addTurn("", tr("&Shrink"), tr("<"), QTransform::fromScale(1 / 1.125, 1 / 1.125));
}

void Menus::addPages(QMenu* menu) {
    const Condition notFirst = [](const Sheet& sheet) { return sheet.page > 0; };
    const Condition notLast = [](const Sheet& sheet) { return sheet.page + 1 < sheet.drawing.pages.size(); };
    m_buttons.pages << addEdit(menu, "add", tr("&Add Frame"), {tr("F")}, addPage, {})
                    << addEdit(menu, "duplicate", tr("&Duplicate Frame"), {tr("D")}, duplicatePage, {})
                    << addEdit(menu, "remove", tr("De&lete Frame"), {tr("Shift+D")}, removePage, hasPages)
                    << addEdit(
                           menu, "move-left", tr("Move Frame &Earlier"), {tr("Shift+PgUp")},
                           [](Sheet& sheet) { movePage(sheet, -1); }, notFirst)
                    << addEdit(
                           menu, "move-right", tr("Move Frame La&ter"), {tr("Shift+PgDown")},
                           [](Sheet& sheet) { movePage(sheet, 1); }, notLast);
    menu->addSeparator();
    add(
        menu, "", tr("&Previous Frame"), {Qt::Key_Comma, Qt::Key_PageUp},
        [this] { m_document.goTo(m_document.sheet().page - 1); }, notFirst);
    add(
        menu, "", tr("&Next Frame"), {Qt::Key_Period, Qt::Key_PageDown},
        [this] { m_document.goTo(m_document.sheet().page + 1); }, notLast);
    m_buttons.play = addToggle(menu, "play", tr("Pla&y"), tr("K"), [](bool) {});
}

void Menus::addView(QMenu* menu) {
    m_buttons.zoom << add(menu, "zoom-out", tr("Zoom &Out"), {Qt::Key_Minus, tr("Ctrl+-")},
                          [this] { m_canvas.zoomBy(-1); })
                   << add(menu, "resize", tr("Zoom to &Fit"), {Qt::Key_0}, [this] { m_canvas.zoomToFit(); })
                   << add(menu, "zoom-in", tr("Zoom &In"), {Qt::Key_Plus, Qt::Key_Equal, tr("Ctrl++")},
                          [this] { m_canvas.zoomBy(1); });
    menu->addSeparator();
    m_buttons.overlays << addToggle(menu, "grid", tr("&Snap to Grid and Points"), tr("G"), [this](bool on) {
        m_canvas.kit().snaps = on;
        m_canvas.update();
    }) << addToggle(menu, "eye", tr("Show the O&riginal, Before Rounding"), tr("U"), [this](bool on) {
        m_canvas.showOriginal(on);
    });
}

}  // namespace ems::ui::sketch
