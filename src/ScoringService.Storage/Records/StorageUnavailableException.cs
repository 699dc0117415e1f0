using ScoringService.Core.Text;

namespace ScoringService.Storage.Records;

/// <summary>The database cannot serve requests now.</summary>
public sealed class StorageUnavailableException(Message cause) : MessageException(cause);
