// Usage: java Validate SCHEMA FILE. Gives the verdict of Java's own validator as the exit status.
import java.io.File;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;

public class Validate {
  public static void main(String[] arguments) throws Exception {
    SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    // Head also matches the wildcard for the body, which a full check of the schemas may refuse.
    factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
    Validator validator = factory.newSchema(new File(arguments[0])).newValidator();
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    validator.validate(new StreamSource(new File(arguments[1])));
  }
}
