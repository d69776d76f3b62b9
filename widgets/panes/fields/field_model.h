#pragma once

#include "core/base/fields/secret.h"
#include "core/sms/tpdu/pdu_reader.h"

#include <QAbstractItemModel>

namespace ems::ui {

/// The field tree of a PDU, with columns for value, meaning and clause. The PDU must stay alive while the
/// model uses it.
class FieldModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { NameColumn, ValueColumn, MeaningColumn, ClauseColumn, Columns };

    /// True for a value that is a row of pixels.
    static constexpr int kPixelRowRole = Qt::UserRole;

    explicit FieldModel(QObject* parent = nullptr);

    void setPdu(const DecodedPdu* pdu);
    void setPasswords(PasswordDisplay passwords);
    bool hasPassword() const;
    /// In characters; 0 if there is no picture.
    int longestPixelRow() const;
    QModelIndex indexOf(const Field* field) const;

    /// The field that holds a row's bits in the PDU. For decompressed data, that is the compressed stream.
    const Field* encodedFieldOf(const QModelIndex& index) const;

    /// Identifies a row by the field names above it, so that the path is also valid in the next tree.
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
    /// Carries the PDU's octets with the typed value applied. The model itself does not change.
    void edited(const ems::Bytes& octets);
    void editRejected(const ems::Problem& problem);

private:
    std::optional<std::string> textToEdit(const QModelIndex& index) const;

    struct Node {
        const Field* field = nullptr;  ///< Null for the root and for the parent row of decompressed data.
        const Field* encodedField = nullptr;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children;
    };

    std::size_t addNode(std::size_t parent, const Field* field, const Field* encodedField);
    void addNodes(std::size_t parent, const FieldTree& fields, const Field* stream);
    const Node& nodeOf(const QModelIndex& index) const {
        return m_nodes[index.isValid() ? index.internalId() : 0];
    }
    QString textOf(const Field& field, int column) const;

    const DecodedPdu* m_pdu = nullptr;
    std::vector<Node> m_nodes;
    PasswordDisplay m_passwords = PasswordDisplay::Masked;
};

}  // namespace ems::ui
