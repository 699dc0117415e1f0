using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Tells a lack of memory, disk or turns from a fault of the file, which a resend would not cure.</summary>
public static class Shortage
{
    /// <summary>What ran short, or null. Libraries wrap what they catch, so it looks at inner faults too.</summary>
    public static Message? Behind(Exception? fault) =>
        fault switch
        {
            null => null,
            BusyException => new Message("shortage.busy"),
            OutOfMemoryException => new Message("shortage.memory"),
            _ => TemporaryFile.CauseOf(fault) ?? Behind(fault.InnerException),
        };
}
