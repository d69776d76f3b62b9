#pragma once

#include "core/base/fields/secret.h"
#include "core/sms/tpdu/pdu_reader.h"

#include <QAbstractItemModel>

namespace ems::ui {

/// The field tree of a PDU, which must outlive its use here, with value, meaning and clause.
class FieldModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { NameColumn, ValueColumn, MeaningColumn, ClauseColumn, Columns };

    explicit FieldModel(QObject* parent = nullptr);

    void setPdu(const DecodedPdu* pdu);
    void setPasswords(Passwords passwords);
    bool hasPassword() const;
    QModelIndex indexOf(const Field* field) const;

    /// The field with the bits of a row: for what was expanded, the compressed stream.
    const Field* wireFieldOf(const QModelIndex& index) const;

    /// Names a row by its place, in a way that holds for the next tree too.
    QString pathOf(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& = {}) const override { return Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// The PDU as it would be with the value that was typed. The model itself stays as it is.
    void edited(const ems::Bytes& octets);
    void refused(const ems::Problem& why);

private:
    std::optional<std::string> textToEdit(const QModelIndex& index) const;

    struct Node {
        const Field* field = nullptr;  ///< Null for the root, and for the row that holds what was expanded.
        const Field* wireField = nullptr;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children;
    };

    std::size_t addNode(std::size_t parent, const Field* field, const Field* wireField);
    void addNodes(std::size_t parent, const FieldTree& fields, const Field* stream);
    const Node& nodeOf(const QModelIndex& index) const {
        return m_nodes[index.isValid() ? index.internalId() : 0];
    }
    QString textOf(const Field& field, int column) const;

    const DecodedPdu* m_pdu = nullptr;
    std::vector<Node> m_nodes;
    Passwords m_passwords = Passwords::Masked;
};

}  // namespace ems::ui
