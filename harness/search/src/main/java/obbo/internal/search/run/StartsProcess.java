package obbo.internal.search.run;

/** An algorithm or a problem that is a process. Its start-up is on no run's clock. */
public interface StartsProcess {}
