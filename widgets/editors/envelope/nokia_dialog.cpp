#include "widgets/editors/envelope/nokia_dialog.h"

#include "core/platform/translation/language.h"
#include "core/sms/nokia/kinds.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/envelope/nokia_form.h"

#include <QRegularExpression>
#include <QScreen>

#include <utility>

namespace ems::ui {

NokiaDialog::NokiaDialog(NokiaMessageInfo nokia, QWidget* parent)
    : QDialog(parent), m_nokia(std::move(nokia)), m_context([this] { refresh(); }),
      m_errorLabel(plainLabel()), m_buttons(makeOkCancelButtons(*this)) {
    setWindowTitle(tr("Nokia Message"));
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    auto* options = new QWidget;
    options->setMinimumWidth(520);
    column->addWidget(options);
    FormBuilder form(options, m_context);
    form.addComboBox(tr("&Kind"),
                     namesOf(static_cast<int>(nokia::formats().size()),
                             [](int kind) { return nokia::formats()[kind].title(); }),
                     std::to_underlying(m_nokia.kind),
                     [this](int kind) { m_nokia.kind = static_cast<NokiaKind>(kind); });
    addOptions(form);
    for (const NokiaKind kind : {NokiaKind::InternetSettings, NokiaKind::EmailNotification}) {
        auto* fields = new NokiaForm(
            kind, std::span(m_nokia.fields).first(kind == m_nokia.kind ? m_nokia.fields.size() : 0),
            m_context);
        m_forms[kind] = fields;
        form.addRow({}, fields);
        form.showWhen({fields}, [this, kind] { return m_nokia.kind == kind; });
    }
    column->addWidget(m_errorLabel);
    column->addWidget(m_buttons);
    m_context.refresh();
}

/// Keeps the dialog on the screen: showing a form makes it much taller than it was on opening.
void NokiaDialog::resizeEvent(QResizeEvent*) {
    if (const int below = frameGeometry().bottom() - screen()->availableGeometry().bottom();
        isVisible() && below > 0)
        move(x(), std::max(screen()->availableGeometry().top(), y() - below));
}

bool NokiaDialog::isKind(std::initializer_list<NokiaKind> kinds) const {
    return std::ranges::count(kinds, m_nokia.kind) > 0;
}

void NokiaDialog::addOptions(FormBuilder& form) {
    using enum NokiaKind;
    const auto digits = [&](const QString& label, std::string& value, const QString& pattern,
                            const QString& hint) {
        return form.addLineEdit(
            label, QString::fromStdString(value), hint, [&value, pattern, hint](const QString& text) {
                value = text.trimmed().toStdString();
                return text.trimmed().contains(QRegularExpression(pattern)) ? QString() : hint;
            });
    };
    form.showWhen(
        {digits(tr("&Country code (MCC)"), m_nokia.mcc, "^[0-9]{3}$", tr("Three digits, such as 244")),
         digits(tr("&Network code (MNC)"), m_nokia.mnc, "^[0-9]{2,3}$",
                tr("Two or three digits, such as 05"))},
        [this] { return isKind({OperatorLogo}); });
    form.showWhen({form.addCheckBox(tr("&Full header, which makes a 72×14 logo two segments"),
                                    m_nokia.header == NokiaLogoHeader::Full,
                                    [this](bool full) {
                                        m_nokia.header =
                                            full ? NokiaLogoHeader::Full : NokiaLogoHeader::Short;
                                    })},
                  [this] { return isKind({OperatorLogo, CliIcon}); });
    form.showWhen({form.addLineEdit(tr("Na&me"), QString::fromStdString(m_nokia.name), {},
                                    [this](const QString& text) {
                                        m_nokia.name = text.toStdString();
                                        return QString();
                                    }),
                   form.addCheckBox(tr("The tone is &played, and not kept"), m_nokia.temporary)},
                  [this] { return isKind({Ringtone, Profile}); });
    form.showWhen(
        {form.addCheckBox(tr("Use pa&tterns even where the tone fits one segment"), m_nokia.patterns)},
        [this] { return isKind({Ringtone}); });
    form.showWhen({form.addCheckBox(tr("&Unicode text even where Latin-1 would do"), m_nokia.unicode)},
                  [this] { return isKind({PictureMessage}); });
    form.showWhen({form.addCheckBox(tr("Send a &grey picture as two planes"), m_nokia.planes)},
                  [this] { return isKind({OperatorLogo, CliIcon, PictureMessage, Profile}); });
    form.addComboBox(
        tr("&Addressing"),
        {tr("Ports in the header"), tr("Text header (//SCK)"), tr("Keyword, for settings and notifications")},
        std::to_underlying(m_nokia.addressing),
        [this](int index) { m_nokia.addressing = static_cast<NokiaAddressing>(index); });
}

NokiaMessageInfo NokiaDialog::nokia() const {
    using enum NokiaKind;
    NokiaMessageInfo result = m_nokia;
    result.fields =
        m_forms.contains(result.kind) ? m_forms.at(result.kind)->fields() : std::vector<NokiaField>{};
    if (!isKind({OperatorLogo}))
        result.mcc = result.mnc = {};
    if (!isKind({Ringtone, Profile}))
        result.name.clear();
    return result;
}

void NokiaDialog::refresh() {
    const Problems fieldProblems = nokia::checkFields(nokia());
    QString errorText = m_context.errorText();
    if (errorText.isEmpty() && m_forms.contains(m_nokia.kind))
        errorText = m_forms.at(m_nokia.kind)->errorText();
    m_errorLabel->setText(
        errorText.isEmpty() && !fieldProblems.empty() ? translated(fieldProblems.front().cause) : errorText);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(errorText.isEmpty());
}

}  // namespace ems::ui
