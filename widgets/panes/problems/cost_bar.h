#pragma once

#include "core/base/fields/field.h"

#include <QWidget>

namespace ems::ui {

/// A bar that shows what the octets of a message are used for, in the colours of the segment cards.
class CostBar : public QWidget {
    Q_OBJECT

public:
    struct Share {
        FieldRole role = FieldRole::Text;
        std::size_t octets = 0;
        QString name;
    };

    explicit CostBar(QWidget* parent = nullptr);

    /// The bar is hidden while there are no shares.
    void setShares(std::vector<Share> shares);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Share> m_shares;
};

}  // namespace ems::ui
