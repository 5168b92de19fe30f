package obbo.internal.report.analysis;

/** The words for a {@link Credit}, which a grid's conclusion and an audit share. */
final class CreditText {
    static final String RANGE = "random points in the range of the opposites";
    static final String MATCHED = "random changes of the same size";

    private CreditText() {}

    /** Returns what a control offers in place of the opposites, in the plural. */
    static String standIns(Credit credit) {
        return switch (credit.finding()) {
            case WEAK_CONTROL -> RANGE;
            case NAMED_BY_USER -> "the changes that its control makes";
            default -> MATCHED;
        };
    }

    /** Returns what follows the statement that one variant or several beat their controls, which may be nothing. */
    static String afterLead(Credit.Finding finding, boolean one) {
        return switch (finding) {
            case DUE_TO_OPPOSITION -> ", so " + (one ? "its" : "their") + " gain is due to opposition";
            case WITHIN_BIAS -> ", but by too little to credit the opposition";
            case NO_MIRROR -> ", but not through a mirror";
            case WEAK_CONTROL -> ", which proves nothing about the mirror";
            case NAMED_BY_USER, NOT_SHOWN -> "";
        };
    }

    /** Takes the names of some variants as one phrase. */
    static String noMirror(String names, boolean one) {
        return "No mirror was found in " + names + ": "
                + (one ? "it pulls toward a point or moves at random" : "they pull toward a point or move at random")
                + ", and the twin and the centre-bias check judge that.";
    }

    /** Returns "all", "none" or a percentage, which is rough since it is a quotient of two estimates. */
    static String share(double share) {
        long percent = 5 * Math.round(20 * share);
        return share >= 1 ? "all" : percent >= 100 ? "nearly all" : percent <= 0 ? "none" : "about " + percent + "%";
    }
}
