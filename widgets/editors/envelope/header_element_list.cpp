#include "widgets/editors/envelope/header_element_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QListWidget>
#include <QMenu>

namespace ems::ui {

namespace {

constexpr Iei kFirstPrivateIei{0x80};

QString rowTextOf(const ExtraElement& draft) {
    const auto* raw = std::get_if<RawElement>(&draft.element);
    const Phrase title = raw ? nameOf(raw->iei)() : nameOf(draft.element)();
    const Phrase summary = raw ? verbatim(toHex(std::to_underlying(raw->iei)) + ' ' + toHex(raw->data))
                               : summaryOf(draft.element);
    return translated(summary.empty() ? title : say("Field", "%1 (%2)")(title, summary));
}

}  // namespace

HeaderElementList::HeaderElementList(std::span<const ExtraElement> elements, FormContext& context)
    : QGroupBox(tr("Other elements")), m_context(context), m_rows(new QListWidget),
      m_formArea(formScrollArea()), m_remove(pushButton(tr("&Remove"))), m_up(pushButton(tr("&Up"))),
      m_down(pushButton(tr("Do&wn"))) {
    m_drafts.assign(elements.begin(), elements.end());
    m_rows->setAccessibleName(tr("Header elements"));
    m_rows->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {makeAddButton(), m_remove, m_up, m_down})
        buttons->addWidget(button);
    auto* left = new QVBoxLayout;
    left->addWidget(m_rows);
    left->addLayout(buttons);
    auto* layout = new QHBoxLayout(this);
    layout->addLayout(left, 1);
    layout->addWidget(m_formArea, 1);

    connect(m_rows, &QListWidget::currentRowChanged, this, [this] {
        showForm();
        m_context.refresh();
    });
    connect(m_remove, &QPushButton::clicked, this, &HeaderElementList::remove);
    connect(m_up, &QPushButton::clicked, this, [this] { moveBy(-1); });
    connect(m_down, &QPushButton::clicked, this, [this] { moveBy(1); });
    select(0);
}

Result<std::vector<ExtraElement>> HeaderElementList::elements() const {
    std::vector<ExtraElement> extras;
    for (const ExtraElement& draft : m_drafts) {
        // Its length is that of the whole header, which no one element holds.
        if (std::holds_alternative<EmailHeader>(draft.element)) {
            extras.push_back(draft);
            continue;
        }
        auto element = rawOf(draft.element);
        if (!element)
            return fail(std::move(element.error()));
        extras.push_back({elementOf(*element), draft.once});
    }
    return extras;
}

void HeaderElementList::updateRows() {
    for (int row = 0; row < m_rows->count(); ++row)
        m_rows->item(row)->setText(rowTextOf(m_drafts[row]));
}

QPushButton* HeaderElementList::makeAddButton() {
    auto* button = pushButton(tr("&Add"));
    auto* menu = new QMenu(button);
    for (const Element& control : allControls())
        menu->addAction(translated(nameOf(control)()), this,
                        [this, &control] { add({control, isSentOnce(control)}); });
    menu->addSeparator();
    menu->addAction(tr("Any element, as bytes"), this, [this] { add({RawElement{kFirstPrivateIei, {}}}); });
    button->setMenu(menu);
    return button;
}

void HeaderElementList::add(ExtraElement draft) {
    closeForm();
    m_drafts.push_back(std::move(draft));
    select(m_rows->count());
    m_context.refresh();
    m_rows->setFocus();
}

void HeaderElementList::remove() {
    closeForm();
    m_drafts.erase(m_drafts.begin() + m_rows->currentRow());
    select(m_rows->currentRow());
    m_context.refresh();
}

void HeaderElementList::moveBy(int step) {
    closeForm();
    const int row = m_rows->currentRow();
    std::swap(m_drafts[row], m_drafts[row + step]);
    select(row + step);
    m_context.refresh();
}

/// The form holds references into m_drafts, so it must be deleted before they move.
void HeaderElementList::closeForm() {
    delete m_formArea->takeWidget();
}

void HeaderElementList::select(int row) {
    const QSignalBlocker blocker(m_rows);
    m_rows->clear();
    for (const ExtraElement& draft : m_drafts)
        m_rows->addItem(rowTextOf(draft));
    m_rows->setCurrentRow(std::min(row, m_rows->count() - 1));
    showForm();
}

void HeaderElementList::showForm() {
    closeForm();
    const int row = m_rows->currentRow();
    m_remove->setEnabled(row >= 0);
    m_up->setEnabled(row > 0);
    m_down->setEnabled(row >= 0 && row + 1 < m_rows->count());
    if (row < 0) {
        auto* hint = new QLabel(tr("Add an element to set its fields here."));
        hint->setAlignment(Qt::AlignCenter);
        m_formArea->setWidget(hint);
    } else {
        m_formArea->setWidget(new HeaderElementForm(m_drafts[row], m_context));
        insertInTabOrder(m_down, *m_formArea);
    }
    m_formArea->widget()->setAutoFillBackground(false);
}

}  // namespace ems::ui
