#pragma once

#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

class QLineEdit;

namespace ems::ui {

/// The title and the URL of a hyperlink.
class LinkDialog : public ObjectDialog {
    Q_OBJECT

public:
    LinkDialog(const Link& link, CostFunction cost, QWidget* parent = nullptr);

    Media media() const override;

private:
    Link m_link;  ///< As it was, with the styles and objects that the fields cannot show.
    QLineEdit* m_title;
    QLineEdit* m_url;
};

/// Shows where a link really leads, and hands it to the desktop only if the user agrees. Only web, mail and
/// telephone addresses can be opened: a stranger's message must not start anything else.
void confirmAndOpenLink(const Link& link, QWidget* parent);

}  // namespace ems::ui
