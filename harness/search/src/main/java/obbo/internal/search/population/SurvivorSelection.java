package obbo.internal.search.population;

/** A rule for who the parents of the next round are. A rank is that of the parent which a child came from. */
sealed interface SurvivorSelection permits PlusSelection, OneToOneReplacement {
    /** Returns the cost above which a child cannot survive. */
    double limit(int rank);

    /** Enters a child whose cost is within the limit. */
    void enter(int rank, Individual child);

    /** Tells whether a child that equals its parent has to be entered as an individual of its own. */
    boolean needsCopies();

    /** Enters a child that equals its parent, where no copy is needed. */
    void enterUnchanged(int rank);

    /** Ends the round. */
    void select();
}
