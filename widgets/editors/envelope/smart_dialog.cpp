#include "widgets/editors/envelope/smart_dialog.h"

#include "core/platform/translation/language.h"
#include "core/sms/nokia/kinds.h"
#include "widgets/common/dialog_parts.h"
#include "widgets/editors/envelope/smart_form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>

#include <utility>

namespace ems::ui {

SmartDialog::SmartDialog(Smart smart, QWidget* parent)
    : QDialog(parent), m_smart(std::move(smart)), m_context([this] { refresh(); }), m_fault(new QLabel),
      m_buttons(okAndCancel(*this)) {
    setWindowTitle(tr("Nokia Message"));
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    auto* options = new QWidget;
    options->setMinimumWidth(520);
    column->addWidget(options);
    Form form(options, m_context);
    form.choice(tr("&Kind"),
                namesOf(static_cast<int>(smart::formats().size()),
                        [](int kind) { return smart::formats()[kind].title(); }),
                std::to_underlying(m_smart.kind),
                [this](int kind) { m_smart.kind = static_cast<SmartKind>(kind); });
    addOptions(form);
    for (const SmartKind kind : {SmartKind::InternetSettings, SmartKind::EmailNotification}) {
        auto* fields = new SmartForm(
            kind, std::span(m_smart.fields).first(kind == m_smart.kind ? m_smart.fields.size() : 0),
            m_context);
        m_forms[kind] = fields;
        form.add(fields);
        form.showWhen({fields}, [this, kind] { return m_smart.kind == kind; });
    }
    m_fault->setTextFormat(Qt::PlainText);
    m_fault->setWordWrap(true);
    column->addWidget(m_fault);
    column->addWidget(m_buttons);
    m_context.refresh();
}

/// A form makes the dialog far taller than it opened.
void SmartDialog::resizeEvent(QResizeEvent*) {
    if (const int below = frameGeometry().bottom() - screen()->availableGeometry().bottom();
        isVisible() && below > 0)
        move(x(), std::max(screen()->availableGeometry().top(), y() - below));
}

bool SmartDialog::isKind(std::initializer_list<SmartKind> kinds) const {
    return std::ranges::count(kinds, m_smart.kind) > 0;
}

void SmartDialog::addOptions(Form& form) {
    using enum SmartKind;
    const auto digits = [&](const QString& label, std::string& value, const QString& pattern,
                            const QString& hint) {
        return form.line(label, QString::fromStdString(value), hint,
                         [&value, pattern, hint](const QString& text) {
                             value = text.trimmed().toStdString();
                             return text.trimmed().contains(QRegularExpression(pattern)) ? QString() : hint;
                         });
    };
    form.showWhen(
        {digits(tr("&Country code (MCC)"), m_smart.mcc, "^[0-9]{3}$", tr("Three digits, such as 244")),
         digits(tr("&Network code (MNC)"), m_smart.mnc, "^[0-9]{2,3}$",
                tr("Two or three digits, such as 05"))},
        [this] { return isKind({OperatorLogo}); });
    form.showWhen(
        {form.check(tr("&Full header, which makes a 72×14 logo two segments"),
                    m_smart.header == LogoHeader::Full,
                    [this](bool full) { m_smart.header = full ? LogoHeader::Full : LogoHeader::Short; })},
        [this] { return isKind({OperatorLogo, CliIcon}); });
    form.showWhen({form.line(tr("Na&me"), QString::fromStdString(m_smart.name), {},
                             [this](const QString& text) {
                                 m_smart.name = text.toStdString();
                                 return QString();
                             }),
                   form.check(tr("The tone is &played, and not kept"), m_smart.temporary)},
                  [this] { return isKind({Ringtone, Profile}); });
    form.showWhen({form.check(tr("Use pa&tterns even where the tone fits one segment"), m_smart.patterns)},
                  [this] { return isKind({Ringtone}); });
    form.showWhen({form.check(tr("&Unicode text even where Latin-1 would do"), m_smart.unicode)},
                  [this] { return isKind({PictureMessage}); });
    form.showWhen({form.check(tr("Send a &grey picture as two planes"), m_smart.planes)},
                  [this] { return isKind({OperatorLogo, CliIcon, PictureMessage, Profile}); });
    form.choice(
        tr("&Addressing"),
        {tr("Ports in the header"), tr("Text header (//SCK)"), tr("Keyword, for settings and notifications")},
        std::to_underlying(m_smart.addressing),
        [this](int index) { m_smart.addressing = static_cast<Addressing>(index); });
}

Smart SmartDialog::smart() const {
    using enum SmartKind;
    Smart result = m_smart;
    result.fields =
        m_forms.contains(result.kind) ? m_forms.at(result.kind)->fields() : std::vector<SmartField>{};
    if (!isKind({OperatorLogo}))
        result.mcc = result.mnc = {};
    if (!isKind({Ringtone, Profile}))
        result.name.clear();
    return result;
}

void SmartDialog::refresh() {
    const Problems remarks = smart::checkFields(smart());
    QString fault = m_context.fault();
    if (fault.isEmpty() && m_forms.contains(m_smart.kind))
        fault = m_forms.at(m_smart.kind)->fault();
    m_fault->setText(fault.isEmpty() && !remarks.empty() ? translated(remarks.front().cause) : fault);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
}

}  // namespace ems::ui
