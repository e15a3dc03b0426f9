#include "model/graph/GraphXml.h"

namespace rigsmith::graph {
namespace {

constexpr const char* opening = R"(<AnimationSetup version="1.5">
 <DefaultAnimNodeDetails TransitionTime="0.2" speedMultiplier="1" LoopAnimation="0" RepeatLastKey="1"/>
 <Inputs>
  <KeyState name="Signal" signalled="1" priority="100" defaultValue="none">
   <Key value="none"/>
   <Key value="jump"/>
  </KeyState>
  <FloatState name="PseudoSpeed" signalled="0" priority="90" min="0" max="1" defaultValue="0"/>
  <KeyState name="RequestedMoveDir4LH" signalled="0" priority="80" defaultValue="Idle">
   <Key value="Idle"/>
   <Key value="Fwd"/>
   <Key value="Bwd"/>
  </KeyState>
  <IntegerState name="DesiredTurnSpeed" signalled="0" priority="70" min="-1" max="1" defaultValue="0"/>
 </Inputs>
 <Modifiers/>
 <RandomizationSets/>
 <States>
  <State id="Idle" allowSelect="1" includeInGame="1" canMix="1" cost="100">
   <SelectWhen>
    <Signal value="none"/>
    <PseudoSpeed min="0" max="0.1"/>
    <DesiredTurnSpeed value="0"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.3" LoopAnimation="1"/>
   <ParameterizedData animationName="idle"/>
  </State>
)";

constexpr const char* starter = R"( </States>
 <Transitions/>
 <Views>
  <View name="Default">
   <State id="Idle" x="0" y="0"/>
  </View>
 </Views>
</AnimationSetup>
)";

constexpr const char* locomotion = R"(  <State id="Turn [Side]" extend="Idle">
   <SelectWhen>
    <DesiredTurnSpeed value="1"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.2" LoopAnimation="1"/>
   <ParameterizedData animationName="turn-[side]"/>
   <Parameterization>
    <Parameter id="Side">
     <Value id="Left"/>
     <Value id="Right"/>
    </Parameter>
    <Override id="Right">
     <SelectWhen>
      <DesiredTurnSpeed value="-1"/>
     </SelectWhen>
    </Override>
   </Parameterization>
  </State>
  <State id="Ground" allowSelect="0"/>
  <State id="Walk">
   <SelectWhen>
    <Signal value="none"/>
    <PseudoSpeed min="0.1" max="0.7"/>
    <RequestedMoveDir4LH value="Fwd"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.3" LoopAnimation="1" VTimeWarping="1"/>
   <ParameterizedData animationName="walk"/>
  </State>
  <State id="Walk Back" extend="Walk">
   <SelectWhen>
    <RequestedMoveDir4LH value="Bwd"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.3" LoopAnimation="1" speedMultiplier="-0.8"/>
   <ParameterizedData animationName="walk"/>
  </State>
  <State id="Run" extend="Walk">
   <SelectWhen>
    <PseudoSpeed min="0.7" max="1"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.35" LoopAnimation="1" VTimeWarping="1"/>
   <ParameterizedData animationName="run"/>
  </State>
  <State id="Stop" allowSelect="0" hurryable="1" cost="50">
   <NodeDetails TransitionTime="0.12" RepeatLastKey="1" stayInStateUntil="0.8" fullRootPriority="1"/>
   <ParameterizedData animationName="stop"/>
  </State>
  <State id="Jump">
   <SelectWhen>
    <Signal value="jump"/>
    <PseudoSpeed min="0" max="0.7"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.2" RepeatLastKey="1" stayInStateUntil="0.78" dontInterrupt="1"/>
   <ParameterizedData animationName="jump"/>
  </State>
  <State id="Leap" extend="Jump">
   <SelectWhen>
    <PseudoSpeed min="0.7" max="1"/>
   </SelectWhen>
   <NodeDetails TransitionTime="0.1" RepeatLastKey="1" stayInStateUntil="0.8" dontInterrupt="1"/>
   <ParameterizedData animationName="leap"/>
  </State>
 </States>
 <Transitions>
  <Link from="Idle" to="Ground"/>
  <Link from="Ground" to="Idle"/>
  <Link from="Turn [Side]" to="Ground"/>
  <Link from="Ground" to="Turn [Side]"/>
  <Link from="Walk" to="Ground"/>
  <Link from="Ground" to="Walk"/>
  <Link from="Walk Back" to="Ground"/>
  <Link from="Ground" to="Walk Back"/>
  <Link from="Jump" to="Ground"/>
  <Link from="Ground" to="Jump"/>
  <Link from="Ground" to="Run"/>
  <Link from="Run" to="Walk"/>
  <Link from="Run" to="Stop"/>
  <Link from="Stop" to="Ground"/>
  <Link from="Run" to="Leap"/>
  <Link from="Leap" to="Run" transitionTime="0.15"/>
  <Link from="Leap" to="Stop"/>
 </Transitions>
 <Views>
  <View name="Locomotion">
   <State id="Idle" x="-200" y="-90"/>
   <State id="Turn [Side]" x="-200" y="0"/>
   <State id="Jump" x="-200" y="90"/>
   <State id="Ground" x="0" y="0"/>
   <State id="Walk" x="0" y="-120"/>
   <State id="Walk Back" x="0" y="120"/>
   <State id="Run" x="190" y="-60"/>
   <State id="Stop" x="190" y="70"/>
   <State id="Leap" x="320" y="5"/>
  </View>
 </Views>
</AnimationSetup>
)";

} // namespace

xml::Document locomotionGraph()
{
    return parseGraph(QByteArray(opening) + locomotion).value();
}

xml::Document starterGraph()
{
    return parseGraph(QByteArray(opening) + starter).value();
}

} // namespace rigsmith::graph
