# A Java model. Save this class as Decay.java, and make the jar against mlmc-sdk, which is in lib/ of the mlmc archive:
#
#   public final class Decay implements dev.mlmc.sdk.Model {
#       public dev.mlmc.sdk.Sampler start(dev.mlmc.sdk.Setup setup) {
#           return block -> {
#               for (int i = 0; i < block.size(); i++) {
#                   double rate = 0.5 + block.random(i).nextDouble();
#                   block.fine()[i] = solve(setup, block.level(), rate);
#                   if (block.coupled()) block.coarse()[i] = solve(setup, block.level() - 1, rate);
#               }
#           };
#       }
#
#       static double solve(dev.mlmc.sdk.Setup setup, int level, double rate) {
#           int steps = setup.levels().get(level).integer("steps", 1);
#           return Math.pow(1 - rate / steps, steps);
#       }
#   }
#
#   javac -cp mlmc-sdk-*.jar Decay.java && jar --create --file decay.jar Decay.class
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: java}
spec:
  model:
    java: {jar: decay.jar, className: Decay}
  outputs:
    - {name: remaining}
  levels:
    - parameters: {steps: 4}
    - parameters: {steps: 16}
    - parameters: {steps: 64}
    - parameters: {steps: 256}
    - parameters: {steps: 1024}
  target: {rmse: 0.001}
