namespace ScoringService.Core.Lending;

/// <summary>The schedules of all that a firm owes.</summary>
internal sealed class RepaymentPlan
{
    /// <param name="facilities">New, existing and assumed alike.</param>
    /// <param name="room">The most revolving debt that is renewed.</param>
    /// <param name="similar">A plan whose schedules are reused where it has the very same term facility.</param>
    public RepaymentPlan(IReadOnlyList<Facility> facilities, decimal room, RepaymentPlan? similar = null)
    {
        Room = room;
        Revolving = facilities.Where(facility => facility.IsRevolving).Sum(facility => facility.Drawn);
        Drawn = facilities.Sum(facility => facility.Drawn);
        var notRenewed = NotRenewed == 0 ? 0 : NotRenewed / Revolving;

        Schedule Of(Facility facility, int index)
        {
            if (facility.IsRevolving)
                return new Schedule(facility, Money.Round(facility.Drawn * notRenewed));
            var known = similar?.Schedules.ElementAtOrDefault(index);
            return ReferenceEquals(known?.Facility, facility) ? known! : new Schedule(facility);
        }

        Schedules = [.. facilities.Select(Of)];
    }

    public IReadOnlyList<Schedule> Schedules { get; }

    /// <summary>All the debt on the day of drawing.</summary>
    public decimal Drawn { get; }

    public decimal Revolving { get; }

    public decimal Room { get; }

    /// <summary>The revolving debt that has nothing to fund, and is repaid over the first year.</summary>
    public decimal NotRenewed => Math.Max(0, Revolving - Room);

    /// <summary>The first year is 1.</summary>
    public YearPayments In(int year) =>
        Schedules.Aggregate(default(YearPayments), (sum, schedule) => sum.Plus(schedule.In(year)));
}
