#include "widgets/envelope/smart_dialog.h"

#include "core/artwork/icons.h"
#include "core/qt/language.h"
#include "core/smart/kinds.h"
#include "widgets/common/dialog_parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>

#include <utility>

namespace ems::ui {

namespace {

/// Fields are sent in the order of the form; one of the user's own comes last.
std::size_t rankOf(SmartKind kind, std::string_view key) {
    const smart::FormField* wanted = smart::findField(kind, key);
    std::size_t rank = 0;
    for (const smart::FormSection& section : smart::formOf(kind)) {
        for (const smart::FormField& field : section.fields) {
            if (&field == wanted)
                return rank;
            ++rank;
        }
    }
    return rank;
}

/// The form edits the first entry of each key, and leaves further ones as they are.
void setField(std::vector<SmartField>& fields, SmartKind kind, std::string_view key,
              const std::string& value) {
    const auto rank = [kind](const SmartField& each) { return rankOf(kind, each.key); };
    const std::size_t own = rankOf(kind, key);
    auto place = std::ranges::find(fields, own, rank);
    if (place == fields.end())
        place = fields.insert(
            std::ranges::find_if(fields, [&](const SmartField& each) { return rank(each) > own; }),
            {std::string(key), {}});
    place->value = value;
    if (value.empty())
        fields.erase(place);
}

void maskPassword(QLineEdit& line) {
    line.setEchoMode(QLineEdit::Password);
    QAction* reveal = line.addAction(icon(QStringLiteral("eye")), QLineEdit::TrailingPosition);
    reveal->setCheckable(true);
    reveal->setShortcut(SmartDialog::tr("Ctrl+R"));
    reveal->setShortcutContext(Qt::WidgetShortcut);
    reveal->setToolTip(SmartDialog::tr("Show the password (Ctrl+R)"));
    QObject::connect(reveal, &QAction::toggled, &line, [&line](bool shown) {
        line.setEchoMode(shown ? QLineEdit::Normal : QLineEdit::Password);
    });
}

}  // namespace

SmartDialog::SmartDialog(Smart smart, QWidget* parent)
    : QDialog(parent), m_smart(std::move(smart)), m_fields{{m_smart.kind, m_smart.fields}},
      m_context([this] { refresh(); }), m_fault(new QLabel), m_buttons(okAndCancel(*this)) {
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
        QWidget* fields = makeFields(kind);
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
    form.choice(
        tr("&Addressing"),
        {tr("Ports in the header"), tr("Text header (//SCK)"), tr("Keyword, for settings and notifications")},
        std::to_underlying(m_smart.addressing),
        [this](int index) { m_smart.addressing = static_cast<Addressing>(index); });
}

QWidget* SmartDialog::makeFields(SmartKind kind) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    for (const smart::FormSection& section : smart::formOf(kind)) {
        Form form(translated(section.title), *column, m_context);
        for (const smart::FormField& field : section.fields)
            addField(form, kind, field);
    }
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(page);
    area->setMinimumSize(page->minimumSizeHint().width() + 24, 420);
    return area;
}

void SmartDialog::addField(Form& form, SmartKind kind, const smart::FormField& field) {
    const std::vector<SmartField>& given = m_fields[kind];
    const auto known = std::ranges::find(
        given, &field, [kind](const SmartField& each) { return smart::findField(kind, each.key); });
    QStringList values;
    QStringList hints;
    for (const smart::FormOption& option : field.options) {
        values << QString::fromUtf8(option.value);
        hints << (option.title().empty() ? values.back()
                                         : values.back() + QStringLiteral(": ") + translated(option.title));
    }
    QLineEdit* line = form.line(translated(field.title),
                                known == given.end() ? QString() : QString::fromStdString(known->value),
                                hints.join(u", "), [this, kind, &field](const QString& text) {
                                    setField(m_fields[kind], kind, field.key, text.toStdString());
                                    return QString();
                                });
    if (!values.isEmpty()) {
        line->setCompleter(new QCompleter(values, line));
        line->setToolTip(plainToolTip(hints.join(u'\n')));
    }
    if (field.secret())
        maskPassword(*line);
}

Smart SmartDialog::smart() const {
    using enum SmartKind;
    Smart result = m_smart;
    result.fields = m_fields.contains(result.kind) ? m_fields.at(result.kind) : std::vector<SmartField>{};
    if (!isKind({OperatorLogo}))
        result.mcc = result.mnc = {};
    if (!isKind({Ringtone, Profile}))
        result.name.clear();
    return result;
}

void SmartDialog::refresh() {
    const Problems remarks = smart::checkFields(smart());
    const QString fault = m_context.fault();
    m_fault->setText(fault.isEmpty() && !remarks.empty() ? translated(remarks.front().cause) : fault);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
}

}  // namespace ems::ui
