#include "widgets/panes/editor/find_bar.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/panes/editor/message_editor.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <algorithm>
#include <ranges>

namespace ems::ui {

FindBar::FindBar(MessageEditor& editor, QWidget* parent) : QWidget(parent), m_editor(editor) {
    hide();
}

void FindBar::addActionsTo(QMenu& menu) {
    menu.addActions(
        {makeAction(this, tr("&Find…"), "", QKeySequence::Find, [this] { open(false); }),
         makeAction(this, tr("Find &Next"), "", Qt::Key_F3, [this] { find(true); }),
         makeAction(this, tr("Find Pre&vious"), "", Qt::SHIFT | Qt::Key_F3, [this] { find(false); }),
         makeAction(this, tr("R&eplace…"), "", tr("Ctrl+H"), [this] { open(true); })});
}

void FindBar::makeControls() {
    m_wanted = new QLineEdit;
    m_replacement = new QLineEdit;
    m_matchCase = toolButton("text-size", tr("Match case"));
    m_matchCase->setCheckable(true);
    m_result = new ElidedLabel;
    m_wanted->setObjectName("find");
    m_replacement->setObjectName("replacement");
    m_result->setObjectName("matches");
    QToolButton* previous = toolButton("move-up", tr("Find the previous (Shift+Enter)"));
    QToolButton* next = toolButton("move-down", tr("Find the next (Enter)"));
    QToolButton* close = toolButton("close", tr("Close (Escape)"));
    QPushButton* one = pushButton(tr("Replace"));
    QPushButton* all = pushButton(tr("Replace All"));
    auto* finding = new QWidget;
    auto* replacing = new QWidget;
    addRowTo(finding, {previous, next, m_matchCase, m_result, close})->setStretchFactor(m_result, 1);
    addRowTo(replacing, {one, all})->addStretch();
    m_replaceRow = {m_replacement, replacing};
    // The editor can be too narrow for labels.
    for (const auto& [edit, name] : {std::pair(m_wanted, tr("Find")), {m_replacement, tr("Replace with")}}) {
        edit->setPlaceholderText(name);
        edit->setAccessibleName(name);
        edit->setMinimumWidth(6 * fontMetrics().height());
    }
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 4, 4);
    grid->setVerticalSpacing(4);
    for (int column = 0; QWidget * each : QWidgetList{m_wanted, finding}) {
        grid->addWidget(each, 0, column);
        grid->addWidget(m_replaceRow[column], 1, column);
        grid->setColumnStretch(column, 1);
        ++column;
    }
    setTabOrder(&m_editor, m_wanted);
    for (QWidget* last = m_wanted;
         QWidget * each : QWidgetList{m_replacement, one, all, m_matchCase, previous, next, close})
        setTabOrder(std::exchange(last, each), each);

    connect(m_wanted, &QLineEdit::textEdited, this, [this] { find(true, true); });
    connect(m_matchCase, &QToolButton::toggled, this, [this] { find(true, true); });
    connect(m_editor.document(), &QTextDocument::contentsChange, m_result, &QLabel::clear);
    connect(previous, &QToolButton::clicked, this, [this] { find(false); });
    connect(next, &QToolButton::clicked, this, [this] { find(true); });
    connect(one, &QPushButton::clicked, this, &FindBar::replaceCurrent);
    connect(all, &QPushButton::clicked, this, &FindBar::replaceAll);
    connect(close, &QToolButton::clicked, this, [this] {
        m_editor.setFocus();
        hide();
    });
}

void FindBar::open(bool withReplacing) {
    if (!m_wanted)
        makeControls();
    for (QWidget* each : std::as_const(m_replaceRow))
        each->setVisible(withReplacing);
    if (const QString selected = m_editor.textCursor().selectedText();
        !selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator) &&
        !selected.contains(QChar::ObjectReplacementCharacter))
        m_wanted->setText(selected);
    m_result->clear();
    show();
    Q_EMIT opened();
    m_wanted->setFocus();
    m_wanted->selectAll();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        m_editor.setFocus();
        hide();
    } else if (!isEnter(event->key())) {
        QWidget::keyPressEvent(event);
    } else if (auto* button = qobject_cast<QPushButton*>(focusWidget())) {
        button->click();
    } else if (m_replacement->hasFocus()) {
        replaceCurrent();
    } else {
        find(!event->modifiers().testFlag(Qt::ShiftModifier));
    }
}

std::size_t FindBar::matchLength() const {
    return m_wanted->text().size();
}

std::vector<std::size_t> FindBar::matches() const {
    const QString text = m_editor.document()->toRawText();
    const QString wanted = m_wanted->text().remove(QChar::ObjectReplacementCharacter);
    const Qt::CaseSensitivity sensitivity =
        m_matchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
    std::vector<std::size_t> found;
    if (wanted.isEmpty() || wanted != m_wanted->text())
        return found;
    for (auto at = text.indexOf(wanted, 0, sensitivity); at >= 0;
         at = text.indexOf(wanted, at + wanted.size(), sensitivity))
        found.push_back(at);
    return found;
}

/// Goes round at either end.
void FindBar::find(bool forwards, bool includeCurrent) {
    if (!m_wanted || (isHidden() && matches().empty())) {
        open(false);
        return;
    }
    const std::vector<std::size_t> found = matches();
    if (found.empty()) {
        m_result->setText(m_wanted->text().isEmpty() ? QString() : tr("Not found"));
        return;
    }
    const ContentRange current = m_editor.selectedRange();
    const std::size_t next =
        std::ranges::lower_bound(found, forwards && !includeCurrent ? current.end : current.begin) -
        found.begin();
    const std::size_t index = (next + (forwards ? 0 : found.size() - 1)) % found.size();
    m_editor.select({found[index], found[index] + matchLength()});
    m_result->setText(tr("%1 of %2").arg(index + 1).arg(found.size()));
}

/// Each replacement takes the style of the first character that it replaces.
void FindBar::replace(std::span<const std::size_t> positions) {
    QTextCursor step(m_editor.document());
    step.beginEditBlock();
    for (const std::size_t position : std::views::reverse(positions))
        m_editor.replaceText({position, position + matchLength()}, m_replacement->text());
    step.endEditBlock();
}

void FindBar::replaceCurrent() {
    const ContentRange current = m_editor.selectedRange();
    if (current.end - current.begin == matchLength() &&
        std::ranges::binary_search(matches(), current.begin)) {
        replace({&current.begin, 1});
        const std::size_t behind = current.begin + m_replacement->text().size();
        m_editor.select({behind, behind});
    }
    find(true);
}

void FindBar::replaceAll() {
    const std::vector<std::size_t> found = matches();
    replace(found);
    m_result->setText(found.empty() ? tr("Not found")
                                    : tr("%n replaced", nullptr, static_cast<int>(found.size())));
}

}  // namespace ems::ui
