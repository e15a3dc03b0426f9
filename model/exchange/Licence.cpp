#include "model/exchange/Licence.h"

#include "model/core/Text.h"

namespace rigsmith::exchange {

QStringList licenceNotes(const Model& model)
{
    constexpr qsizetype longest = 600;
    if (model.licence.isEmpty())
        return {};
    const QString terms = model.licence.join(u"; ").simplified();
    return {Text::tr("The model states these credits and terms, which are yours to judge: %1")
                .arg(terms.size() > longest ? terms.left(longest) + u'…' : terms)};
}

} // namespace rigsmith::exchange
