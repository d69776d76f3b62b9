#pragma once

#include "widgets/editors/kit/form_builder.h"
#include "widgets/editors/melody/tune_document.h"

namespace ems::ui {

/// The header of the tune: name, composer, tempo, style and volume.
class TunePanel : public QWidget {
    Q_OBJECT

public:
    explicit TunePanel(TuneDocument& document, QWidget* parent = nullptr);

private:
    void addField(const QString& label, const QString& name, QWidget* field, int stretch = 0);
    void addText(const QString& label, const QString& name, std::string melody::Tune::* member, int stretch);
    template <typename Value>
    ValueBinding<int> numberBinding(const QString& step, Value melody::Tune::* member);
    template <typename Value>
    void set(const QString& step, Value melody::Tune::* member, Value value);

    TuneDocument& m_document;
    FormContext m_context;
};

}  // namespace ems::ui
