#include "model/porting/Port.h"

namespace rigsmith::porting {

Result<scene::WornModel> prepared(scene::ModelReference source, const exchange::Model& model,
                                  const exchange::Model* donor)
{
    if (!source.port) {
        source.port.emplace();
        source.options = exchange::uprightOptions(model, source.options.choice);
    }
    Result<exchange::Model> ready = exchange::arrangedModel(model, source.options);
    if (donor)
        ready = withPhysicsOf(*ready, *donor);
    if (!ready)
        return fail(ready.error());
    return scene::WornModel{std::move(source), std::make_shared<const exchange::Model>(std::move(*ready))};
}

} // namespace rigsmith::porting
