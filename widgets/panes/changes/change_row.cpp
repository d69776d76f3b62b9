#include "widgets/panes/changes/change_row.h"

#include "core/media/render/object_painter.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr QSize kThumbnailSize(72, 52);
constexpr int kAutomatic = -1;

QLabel* thumbnailLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setAccessibleName(name);
    label->setToolTip(name);
    label->setAlignment(Qt::AlignCenter);
    label->setFixedSize(kThumbnailSize + QSize(6, 6));
    label->setFrameShape(QFrame::StyledPanel);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

/// These have no size to choose, so choosing one is as good as locking it.
bool isFixedMethod(AdaptMethod method) {
    return method == AdaptMethod::AsIs || method == AdaptMethod::LeftOut;
}

}  // namespace

ChangeRow::ChangeRow(QWidget* parent)
    : QWidget(parent), m_master(thumbnailLabel(tr("In the master"))),
      m_result(thumbnailLabel(tr("As it is sent"))), m_icon(new QLabel), m_text(plainLabel()),
      m_method(new QComboBox), m_lock(new QCheckBox(tr("Lock"))),
      m_touchUp(
          pushButton(tr("Touch Up…"), {}, tr("Edit what this target gets, and leave the master as it is"))),
      m_deriveAgain(
          pushButton(tr("Derive Again"), {}, tr("Discard the variant, and start from the master"))) {
    m_method->setAccessibleName(tr("How it is sent"));
    m_method->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    // Scrolling the list must not change what passes under the mouse.
    m_method->setFocusPolicy(Qt::StrongFocus);
    m_method->installEventFilter(this);
    m_lock->setToolTip(tr("Send exactly this to this target, whatever else changes"));
    m_text->setForegroundRole(QPalette::Text);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* pictures = new QWidget;
    addRowTo(pictures, {m_master, new QLabel(QStringLiteral("→")), m_result})->setSpacing(3);
    auto* words = new QWidget;
    QBoxLayout* wordsRow = addRowTo(words, {m_icon, m_text});
    wordsRow->setAlignment(m_icon, Qt::AlignTop);
    wordsRow->setStretchFactor(m_text, 1);
    auto* controls = new QWidget;
    addRowTo(controls, {m_method, m_lock, m_touchUp, m_deriveAgain})->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    grid->addWidget(pictures, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(words, 0, 1);
    grid->addWidget(controls, 1, 1, Qt::AlignTop);

    connect(m_method, &QComboBox::activated, this, &ChangeRow::chooseMethod);
    connect(m_lock, &QCheckBox::clicked, this, &ChangeRow::setLocked);
    connect(m_touchUp, &QPushButton::clicked, this, &ChangeRow::touchUpClicked);
    connect(m_deriveAgain, &QPushButton::clicked, this, [this] {
        m_method->setFocus();
        setLocked(false);
    });
}

bool ChangeRow::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::Wheel || m_method->hasFocus())
        return false;
    event->ignore();
    return true;
}

void ChangeRow::setObject(const AdaptedObject& object, const TargetProfile& target) {
    if (!m_object || m_object->master.media != object.master.media)
        showThumbnail(m_master, {object.master});
    if (!m_object || m_object->result != object.result)
        showThumbnail(m_result, object.result);
    const bool sameControls = m_object && m_target == &target && m_object->master == object.master &&
                              m_object->method == object.method && m_object->methods == object.methods;
    m_object = object;
    m_target = &target;

    QStringList sentences;
    for (const Problem& change : object.changes)
        sentences << translated(change.cause);
    m_text->setText(sentences.empty()
                        ? tr("“%1” goes as it is.").arg(translated(describe(object.master.media)))
                        : sentences.join(u'\n'));
    if (sameControls)
        return;
    const bool warns = std::ranges::count(object.changes, Severity::Warning, &Problem::severity) > 0;
    m_icon->setPixmap(severityIcon(Severity::Warning, 16, devicePixelRatioF()));
    m_icon->setVisible(warns);
    showControls();
}

void ChangeRow::showThumbnail(QLabel* label, const Content& content) {
    const auto* object = content.size() == 1 ? std::get_if<Object>(&content.front()) : nullptr;
    const QSize limit = object && isCustomImage(object->media) ? kThumbnailSize : QSize(32, 32);
    QImage image = object ? thumbnailOf(*object, limit * devicePixelRatioF()) : QImage();
    if (image.isNull()) {
        label->setText(object            ? translated(kindOf(object->media))
                       : content.empty() ? tr("nothing")
                                         : tr("text"));
        return;
    }
    image.setDevicePixelRatio(devicePixelRatioF());
    label->setPixmap(QPixmap::fromImage(std::move(image)));
}

void ChangeRow::showControls() {
    const ObjectVariant* variant = variantOf(m_object->master, *m_target);
    std::vector<AdaptMethod> methods = m_object->methods;
    if (variant && std::ranges::count(methods, variant->method) == 0)
        methods.push_back(variant->method);
    m_method->clear();
    m_method->addItem(variant ? tr("Automatic")
                              : tr("Automatic: %1").arg(translated(nameOf(m_object->method))),
                      kAutomatic);
    for (const AdaptMethod method : methods)
        m_method->addItem(translated(nameOf(method)), int{std::to_underlying(method)});
    m_method->setCurrentIndex(variant ? m_method->findData(int{std::to_underlying(variant->method)}) : 0);
    m_method->setEnabled(methods.size() > 1 || variant);

    const bool locked = variant && variant->content;
    m_lock->setChecked(locked || (variant && isFixedMethod(variant->method)));
    m_lock->setEnabled(m_method->isEnabled());
    const bool outdated = locked && variant->digest != digestOf(m_object->master.media);
    m_deriveAgain->setVisible(outdated);
    m_touchUp->setEnabled(!m_object->result.empty() &&
                          traitsOf(m_object->master.media).family != MediaFamily::Raw);
}

void ChangeRow::chooseMethod(int index) {
    const int method = m_method->itemData(index).toInt();
    const ObjectVariant* variant = variantOf(m_object->master, *m_target);
    if (method == kAutomatic)
        Q_EMIT variantChosen(std::nullopt);
    else if (!variant || std::to_underlying(variant->method) != method)
        Q_EMIT variantChosen(ObjectVariant{m_target, static_cast<AdaptMethod>(method)});
}

void ChangeRow::setLocked(bool locked) {
    if (!locked)
        Q_EMIT variantChosen(std::nullopt);
    else if (isFixedMethod(m_object->method))
        Q_EMIT variantChosen(ObjectVariant{m_target, m_object->method});
    else
        Q_EMIT variantChosen(m_object->lockedAs(m_object->result, *m_target));
}

}  // namespace ems::ui
