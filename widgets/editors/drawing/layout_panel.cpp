#include "widgets/editors/drawing/layout_panel.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/drawing/align.h"
#include "widgets/editors/drawing/repeat.h"

namespace ems::ui::drawing_editor {

namespace {

constexpr double kMaxPercent = 999;
constexpr double kMinPercent = 0.1;

QLabel* spacedHeading(const QString& text) {
    QLabel* label = heading(text);
    label->setContentsMargins(0, 10, 0, 0);
    return label;
}

void startTypingIn(QDoubleSpinBox& box) {
    box.setFocus();
    box.selectAll();
}

}  // namespace

LayoutPanel::LayoutPanel(DrawingDocument& document, const QList<QAction*>& aligning,
                         const QList<QAction*>& spacing, QWidget* parent)
    : DrawingPanel(document, parent) {
    form().showRowsWhen([this] { return state().selection.empty(); });
    form().addRow({}, plainLabel(tr("Select something to place, size, align or repeat it.")));
    form().showRowsWhen([this] { return !state().selection.empty(); });
    form().addRow({}, heading(tr("Position and size")));
    addPosition();
    addSize();
    QLabel* units = form().addRow({}, plainLabel());
    QLabel* alignment = form().addRow({}, spacedHeading({}));
    onRefresh([this, units, alignment] {
        const double width = 100 * state().drawing.width / state().drawing.height;
        units->setText(tr("The picture is %1 % wide and 100 % high.").arg(qRound(width)));
        alignment->setText(state().selection.size() > 1 ? tr("Align with each other")
                                                        : tr("Align in the picture"));
    });
    addButtons(aligning);
    addButtons(spacing);
    form().addRow({}, spacedHeading(tr("Repeat")));
    addRepetition();
    refresh();
}

void LayoutPanel::editPosition() {
    startTypingIn(*m_left);
}

void LayoutPanel::editRepetition() {
    startTypingIn(*m_columns);
}

void LayoutPanel::addPosition() {
    const auto makeBox = [this](const QString& name, qreal (QRectF::*get)() const,
                                void (QRectF::*moveTo)(qreal)) {
        return makeLengthBox(name, -kMaxPercent,
                             {[this, get] { return (document().selectionBounds().*get)(); },
                              [this, moveTo](double position) {
                                  QRectF bounds = document().selectionBounds();
                                  (bounds.*moveTo)(position);
                                  setBounds(tr("Move"), bounds);
                              }});
    };
    m_left = makeBox(tr("Left"), &QRectF::left, &QRectF::moveLeft);
    form().addRow(tr("Left, top"), sideBySide({m_left, makeBox(tr("Top"), &QRectF::top, &QRectF::moveTop)}));
}

void LayoutPanel::addSize() {
    const auto makeBox = [this](const QString& name, qreal (QRectF::*get)() const,
                                void (QRectF::*set)(qreal)) {
        const auto length = [this, get] { return (document().selectionBounds().*get)(); };
        const auto resize = [this, length, set](double wanted) {
            QRectF bounds = document().selectionBounds();
            if (m_keepsProportions && canBeScaled(state(), length()))
                bounds.setSize(bounds.size() * (wanted / length()));
            else
                (bounds.*set)(wanted);
            setBounds(tr("Scale"), bounds);
        };
        QDoubleSpinBox* box = makeLengthBox(name, kMinPercent, {length, resize});
        onRefresh([this, box, length] { box->setEnabled(canBeScaled(state(), length())); });
        return box;
    };
    form().addRow(tr("Width, height"),
                  sideBySide({makeBox(tr("Width"), &QRectF::width, &QRectF::setWidth),
                              makeBox(tr("Height"), &QRectF::height, &QRectF::setHeight)}));
    form().addCheckBox(tr("Keep the proportions"), m_keepsProportions);
}

void LayoutPanel::addButtons(const QList<QAction*>& actions) {
    auto* row = new QWidget;
    QBoxLayout* layout = addRowTo(row);
    layout->setSpacing(2);
    for (QAction* action : actions)
        layout->addWidget(toolButton(action, 24));
    layout->addStretch();
    form().addRow({}, row);
}

void LayoutPanel::addRepetition() {
    const auto now = [this] { return arrayLayoutOf(state(), document().hitTestIndex()); };
    const auto set = [this](const ArrayLayout& wanted) {
        document().edit(
            tr("Repeat"), [&](DrawingState& edited) { setArrayLayout(edited, wanted); },
            UndoMerge::Continuous);
    };
    const auto makeCountBox = [&](const QString& name, int ArrayLayout::* count) {
        QDoubleSpinBox* box = makeSpinBox({1, kMaxRepeats}, {[=] { return now().*count; },
                                                             [=](double value) {
                                                                 ArrayLayout wanted = now();
                                                                 wanted.*count = qRound(value);
                                                                 set(wanted);
                                                             }});
        box->setAccessibleName(name);
        box->setToolTip(name);
        return box;
    };
    const auto makeStepBox = [&](const QString& name, int ArrayLayout::* count, qreal& (QPointF::*axis)()) {
        QDoubleSpinBox* box = makeLengthBox(name, kMinPercent,
                                            {[=] { return (now().step.*axis)(); },
                                             [=](double length) {
                                                 ArrayLayout wanted = now();
                                                 (wanted.step.*axis)() = length;
                                                 set(wanted);
                                             }});
        onRefresh([=] { box->setEnabled(now().*count > 1); });
        return box;
    };
    m_columns = makeCountBox(tr("Columns"), &ArrayLayout::columns);
    form().addRow(tr("Columns, rows"), sideBySide({m_columns, makeCountBox(tr("Rows"), &ArrayLayout::rows)}));
    form().addRow(
        tr("Steps"),
        sideBySide({makeStepBox(tr("From one column to the next"), &ArrayLayout::columns, &QPointF::rx),
                    makeStepBox(tr("From one row to the next"), &ArrayLayout::rows, &QPointF::ry)}));
}

QDoubleSpinBox* LayoutPanel::makeLengthBox(const QString& name, double minimum,
                                           const ValueBinding<double>& length) {
    QDoubleSpinBox* box = makeSpinBox(
        {minimum, kMaxPercent, tr(" %"), 1},
        {[this, get = length.get] { return 100 * get() / state().drawing.height; },
         [this, set = length.set](double percent) { set(percent * state().drawing.height / 100); }});
    box->setSingleStep(1);
    box->setAccessibleName(name);
    box->setToolTip(name);
    return box;
}

void LayoutPanel::setBounds(const QString& step, const QRectF& bounds) {
    document().edit(
        step, [&](DrawingState& edited) { setSelectionBounds(edited, document().hitTestIndex(), bounds); },
        UndoMerge::Continuous);
}

}  // namespace ems::ui::drawing_editor
