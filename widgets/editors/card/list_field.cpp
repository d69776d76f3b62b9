#include "widgets/editors/card/list_field.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QComboBox>
#include <QLineEdit>

namespace ems::ui {

namespace {

QToolButton* rowButton(const char* iconName, const QString& name) {
    QToolButton* button = toolButton(iconName, name);
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);
    return button;
}

}  // namespace

ListField::ListField(card::CardProperty blank, std::vector<Type> types, Labels labels)
    : m_blank(std::move(blank)), m_types(std::move(types)), m_labels(std::move(labels)),
      m_properties{m_blank}, m_layout(new QVBoxLayout(this)) {
    m_layout->setContentsMargins({});
    showRows();
    setFocusProxy(m_rows.front().value);
}

void ListField::setProperties(std::vector<card::CardProperty> properties) {
    const auto same = [](const card::CardProperty& one, const card::CardProperty& other) {
        return one.parts == other.parts && one.parameters == other.parameters && one.source == other.source;
    };
    // A row that was added and is still empty stays.
    if (std::ranges::equal(properties, this->properties(), same))
        return;
    m_properties = properties.empty() ? std::vector{m_blank} : std::move(properties);
    showRows();
}

std::vector<card::CardProperty> ListField::properties() const {
    std::vector<card::CardProperty> filled = m_properties;
    std::erase_if(filled, [](const card::CardProperty& each) { return each.parts.empty(); });
    return filled;
}

void ListField::showRows() {
    const std::size_t count = std::min(m_properties.size(), kMaxRows);
    while (m_rows.size() < count)
        makeRow();
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const Row& row = m_rows[index];
        row.widget->setVisible(index < count);
        if (index >= count)
            continue;
        const card::CardProperty& property = m_properties[index];
        const auto type = std::ranges::find_if(m_types, [&](const Type& each) {
            return std::ranges::all_of(each.codes,
                                       [&](const std::string& code) { return property.hasType(code); });
        });
        const QSignalBlocker valueBlocker(row.value);
        const QSignalBlocker typeBlocker(row.type);
        row.value->setText(QString::fromStdString(std::string(property.value())));
        row.type->setCurrentIndex(static_cast<int>(type - m_types.begin()));
        row.add->setVisible(index + 1 == count && count < kMaxRows);
    }
}

void ListField::makeRow() {
    const std::size_t index = m_rows.size();
    const Row row{new QWidget, new QLineEdit, new QComboBox,
                  rowButton("remove", m_labels.remove.arg(index + 1)), rowButton("add", m_labels.add)};
    row.value->setAccessibleName(m_labels.value.arg(index + 1));
    row.type->setAccessibleName(m_labels.type.arg(index + 1));
    row.type->setMinimumContentsLength(9);
    for (const Type& type : m_types)
        row.type->addItem(type.label);
    QBoxLayout* line = addRowTo(row.widget);
    m_layout->addWidget(row.widget);
    // A new widget would come last in the dialog's tab order.
    QWidget* previous = index == 0 ? nullptr : m_rows.back().add;
    for (QWidget* each : std::initializer_list<QWidget*>{row.value, row.type, row.remove, row.add}) {
        line->addWidget(each, each == row.value ? 1 : 0);
        if (QWidget* before = std::exchange(previous, each))
            setTabOrder(before, each);
    }
    m_rows.push_back(row);

    connect(row.value, &QLineEdit::textChanged, this, [this, index](const QString& text) {
        m_properties[index].setPart(0, text.toStdString());
        Q_EMIT edited();
    });
    connect(row.type, &QComboBox::currentIndexChanged, this,
            [this, index](int type) { setType(index, m_types[type]); });
    connect(row.remove, &QToolButton::clicked, this, [this, index] { removeRow(index); });
    connect(row.add, &QToolButton::clicked, this, &ListField::addRow);
}

void ListField::setType(std::size_t index, const Type& type) {
    card::CardProperty& property = m_properties[index];
    // Types that the list does not offer, such as PREF, stay.
    for (const Type& each : m_types)
        for (const std::string& code : each.codes)
            std::erase(property.parameters, card::PropertyParameter{"TYPE", code});
    for (const std::string& code : type.codes)
        property.parameters.push_back({"TYPE", code});
    property.source.clear();
    Q_EMIT edited();
}

void ListField::removeRow(std::size_t index) {
    m_properties.erase(m_properties.begin() + static_cast<std::ptrdiff_t>(index));
    if (m_properties.empty())
        m_properties.push_back(m_blank);
    m_rows[std::min(index, m_properties.size() - 1)].value->setFocus();
    showRows();
    Q_EMIT edited();
}

void ListField::addRow() {
    m_properties.push_back(m_blank);
    showRows();
    m_rows[m_properties.size() - 1].value->setFocus();
}

}  // namespace ems::ui
