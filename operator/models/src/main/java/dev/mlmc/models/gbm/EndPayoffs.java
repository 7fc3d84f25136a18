package dev.mlmc.models.gbm;

/** Payoffs of the last price alone. */
final class EndPayoffs {
    private EndPayoffs() {}

    record Call(double strike, double discount) implements Payoff {
        Call(Option option) {
            this(option.strike(), option.discount());
        }

        @Override
        public void pay(Path path, double[] out) {
            Columns.excess(path.to(), strike, discount, out, path.size());
        }
    }

    record Digital(double strike, double discount) implements Payoff {
        Digital(Option option) {
            this(option.strike(), option.discount());
        }

        @Override
        public void pay(Path path, double[] out) {
            double[] price = path.to();
            for (int i = 0; i < path.size(); i++) {
                out[i] = price[i] > strike ? discount * strike : 0;
            }
        }
    }

    /** The price itself, not discounted. */
    record Price() implements Payoff {
        @Override
        public void pay(Path path, double[] out) {
            System.arraycopy(path.to(), 0, out, 0, path.size());
        }
    }
}
