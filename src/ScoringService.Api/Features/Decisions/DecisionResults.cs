namespace ScoringService.Api.Features.Decisions;

/// <summary>Says why a decision was not taken.</summary>
internal static class DecisionResults
{
    /// <exception cref="ProblemException">The caller is the author, or another decision stands.</exception>
    public static Decision Require(this DecisionResult result) =>
        result.Outcome switch
        {
            DecisionOutcome.OwnProposal => throw new ProblemException(
                new Problem(StatusCodes.Status403Forbidden, Describe(result.Tie)!) { Code = ErrorCode.OwnProposal }
            ),
            DecisionOutcome.AlreadyDecided => throw Problem.Conflict(
                Message.Join(new Message("decision.already"), Describe(result.Decision!)),
                ErrorCode.AlreadyDecided
            ),
            _ => result.Decision!,
        };

    /// <summary>Null when nothing bars the caller.</summary>
    public static Message? Describe(AuthorTie tie) =>
        tie switch
        {
            AuthorTie.SamePerson => new Message("decision.own"),
            AuthorTie.AuthorMadeKey => new Message("decision.authorMadeKey"),
            AuthorTie.CallerMadeKey => new Message("decision.callerMadeKey"),
            _ => null,
        };

    public static Message Describe(Decision decision)
    {
        var (name, date) = (Authors.Describe(decision.DecidedBy), KyivTime.From(decision.DecidedAt));
        var taken = decision.Approved
            ? new Message("decision.approved", ("name", name), ("date", date))
            : new Message("decision.rejected", ("name", name), ("date", date));
        return decision.SelfDecided ? Message.Join(taken, new Message("decision.selfDecided")) : taken;
    }
}
