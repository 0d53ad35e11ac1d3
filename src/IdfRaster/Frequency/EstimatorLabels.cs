namespace IdfRaster.Frequency;

/// <summary>What a fit is called.</summary>
internal static class EstimatorLabels
{
    public static Message FittedBy(Message distribution, Message technique) => new(
        $"{distribution} by {technique}", $"{distribution} por {technique}");
}
