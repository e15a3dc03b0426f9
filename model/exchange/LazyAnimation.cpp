#include "model/exchange/LazyAnimation.h"

namespace rigsmith::exchange {
namespace {

class LazyAnimation final : public pose::Animation {
public:
    using Shared = std::shared_ptr<const pose::Animation>;

    /// `make` may give null.
    LazyAnimation(double seconds, const std::function<Shared()>& make)
        : m_seconds(seconds), m_made(std::async(std::launch::deferred, make))
    {
    }

    double duration() const override
    {
        if (m_seconds > 0)
            return m_seconds;
        return m_made.get() ? m_made.get()->duration() : 1;
    }

    void sample(double time, std::span<Transform> local) const override
    {
        if (m_made.get())
            m_made.get()->sample(time, local);
    }

    Transform travel(double time) const override
    {
        return m_made.get() ? m_made.get()->travel(time) : Transform();
    }

private:
    double m_seconds; ///< 0 where only the made animation knows, as for an RTM.
    std::shared_future<Shared> m_made;
};

} // namespace

std::shared_ptr<const pose::Animation> lazyAnimation(const std::shared_ptr<const Model>& model, int clip,
                                                     const pose::Skeleton& target,
                                                     const pose::ChosenPairs& chosen)
{
    const double seconds = size_t(clip) < model->clips.size() ? model->clips.secondsOf(size_t(clip)) : 0;
    return std::make_shared<LazyAnimation>(seconds, [model, clip, target, chosen] {
        return model->animation(clip, target, chosen).value_or(nullptr);
    });
}

} // namespace rigsmith::exchange
