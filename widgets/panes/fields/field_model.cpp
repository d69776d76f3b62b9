#include "widgets/panes/fields/field_model.h"

#include "core/analysis/pdu_edit/field_edit.h"
#include "core/platform/translation/field_purposes.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "core/sms/tpdu/pixel_fields.h"
#include "widgets/common/field_value.h"
#include "widgets/panes/fields/field_colors.h"

#include <algorithm>

namespace ems::ui {

namespace {

/// A field whose own purpose is not described gets that of the nearest field around it. An empty line
/// follows.
QString purposeAt(const FieldModel& model, const QModelIndex& index) {
    for (QModelIndex row = index.siblingAtColumn(0); row.isValid(); row = row.parent())
        if (const QString purpose = purposeOfField(model.pathOf(row)); !purpose.isEmpty())
            return (row == index.siblingAtColumn(0)
                        ? purpose
                        : FieldModel::tr("Part of “%1”. %2").arg(row.data().toString(), purpose)) +
                   u'\n';
    return {};
}

}  // namespace

FieldModel::FieldModel(QObject* parent) : QAbstractItemModel(parent), m_nodes(1) {}

void FieldModel::setPdu(const DecodedPdu* pdu) {
    beginResetModel();
    m_pdu = pdu;
    m_nodes.assign(1, {});
    if (pdu)
        addNodes(0, pdu->fields, nullptr);
    endResetModel();
}

void FieldModel::setPasswords(PasswordDisplay passwords) {
    m_passwords = passwords;
    for (const Node& node : m_nodes)
        if (node.field && isSecret(*node.field)) {
            const QModelIndex value = indexOf(node.field).siblingAtColumn(ValueColumn);
            Q_EMIT dataChanged(value, value);
        }
}

bool FieldModel::hasPassword() const {
    return std::ranges::any_of(m_nodes, [](const Node& node) { return node.field && isSecret(*node.field); });
}

std::size_t FieldModel::addNode(std::size_t parent, const Field* field, const Field* encodedField) {
    m_nodes.push_back({field, encodedField, parent, static_cast<int>(m_nodes[parent].children.size()), {}});
    m_nodes[parent].children.push_back(m_nodes.size() - 1);
    return m_nodes.size() - 1;
}

void FieldModel::addNodes(std::size_t parent, const FieldTree& fields, const Field* stream) {
    for (const Field& field : fields) {
        const std::size_t node = addNode(parent, &field, stream ? stream : &field);
        if (!field.expanded.empty())
            addNodes(addNode(node, nullptr, &field), field.expanded, &field);
        addNodes(node, field.children, stream);
    }
}

QModelIndex FieldModel::indexOf(const Field* field) const {
    const auto node = std::ranges::find(m_nodes, field, &Node::field);
    return field && node != m_nodes.end() ? createIndex(node->row, 0, node - m_nodes.begin()) : QModelIndex();
}

const Field* FieldModel::encodedFieldOf(const QModelIndex& index) const {
    return nodeOf(index).encodedField;
}

int FieldModel::longestPixelRow() const {
    std::size_t longest = 0;
    for (const Node& node : m_nodes)
        if (node.field && isPixelRow(*node.field))
            longest = std::max(longest, toString(node.field->value).size());
    return static_cast<int>(longest);
}

QString FieldModel::pathOf(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const Field* field = nodeOf(index).field;
    return pathOf(index.parent()) + u'/' + (field ? QString::fromUtf8(field->spec->name) : QString());
}

QModelIndex FieldModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeOf(parent).children[row])
                                         : QModelIndex();
}

QModelIndex FieldModel::parent(const QModelIndex& child) const {
    const std::size_t node = nodeOf(child).parent;
    return node == 0 ? QModelIndex() : createIndex(m_nodes[node].row, 0, node);
}

int FieldModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(nodeOf(parent).children.size());
}

QString FieldModel::textOf(const Field& field, int column) const {
    switch (column) {
    case NameColumn: return labelOf(field);
    case ValueColumn: return visibleValueOf(field, m_passwords);
    case MeaningColumn: return translated(field.meaning);
    default: return QString::fromUtf8(field.clause);
    }
}

QVariant FieldModel::data(const QModelIndex& index, int role) const {
    const Field* field = nodeOf(index).field;
    if (!field)
        return role == Qt::DisplayRole && index.column() == NameColumn ? tr("After decompression")
                                                                       : QVariant();
    if (role == Qt::DisplayRole)
        return textOf(*field, index.column());
    if (role == Qt::EditRole)
        return QString::fromStdString(textToEdit(index).value_or(""));
    if (role == kPixelRowRole)
        return index.column() == ValueColumn && isPixelRow(*field);
    if (role == Qt::DecorationRole && index.column() == NameColumn)
        return colorOf(field->role);
    if (role != Qt::ToolTipRole)
        return {};
    QStringList lines{
        labelOf(*field),
        purposeAt(*this, index),
        visibleValueOf(*field, m_passwords),
        translated(field->meaning),
        tr("%n bit(s) from bit %1", nullptr, static_cast<int>(field->range.bits)).arg(field->range.bit),
        QString::fromStdString(citation(field->clause))};
    lines.removeAll(QString());
    return plainToolTip(lines.join(u'\n'));
}

std::optional<std::string> FieldModel::textToEdit(const QModelIndex& index) const {
    const Node& node = nodeOf(index);
    if (index.column() != ValueColumn || !node.field || node.field != node.encodedField ||
        isMasked(*node.field, m_passwords))
        return std::nullopt;
    return editableText(*m_pdu, *node.field);
}

Qt::ItemFlags FieldModel::flags(const QModelIndex& index) const {
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemIsEditable, textToEdit(index).has_value());
}

bool FieldModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !textToEdit(index))
        return false;
    const auto octets = withFieldValue(*m_pdu, *nodeOf(index).field, value.toString().toStdString());
    if (octets)
        Q_EMIT edited(*octets);
    else
        Q_EMIT editRejected(octets.error());
    return octets.has_value();
}

QVariant FieldModel::headerData(int section, Qt::Orientation, int role) const {
    return role == Qt::DisplayRole
               ? QStringList{tr("Field"), tr("Value"), tr("Meaning"), tr("Clause")}.value(section)
               : QVariant();
}

}  // namespace ems::ui
