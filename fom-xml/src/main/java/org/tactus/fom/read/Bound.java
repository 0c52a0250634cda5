package org.tactus.fom.read;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Switch;

/**
 * The JAXB classes, for documents that have passed {@link DialectFilter}. A field has the name of
 * its element. All values are optional strings, so that the reader can say what is wrong with one.
 */
final class Bound {
  private Bound() {}

  @XmlRootElement(name = "objectModel")
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Model {
    List<ClassNode> objects = new ArrayList<>();
    List<ClassNode> interactions = new ArrayList<>();
    List<Table> dimensions = new ArrayList<>();
    List<Table> routingSpace = new ArrayList<>();
    List<Table> routingSpaces = new ArrayList<>();
    List<Table> transportations = new ArrayList<>();
    List<Table> updateRates = new ArrayList<>();
    List<Switches> switches = new ArrayList<>();
    List<DataTypes> dataTypes = new ArrayList<>();
  }

  /** What every row has. Subclasses inherit the access type. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static class Named {
    @XmlAttribute int line;
    @Nullable String name;
  }

  /** An attribute or parameter, and the part of a class that is like one. */
  static class MemberNode extends Named {
    @Nullable String dataType;
    @Nullable String transportation;
    @Nullable String order;
    @Nullable String space;
    List<DimensionNames> dimensions = new ArrayList<>();
  }

  /** A class of either kind, or the table that holds the root. */
  static final class ClassNode extends MemberNode {
    @Nullable String sharing;
    @Nullable String semantics;
    List<MemberNode> attribute = new ArrayList<>();
    List<MemberNode> parameter = new ArrayList<>();
    List<ClassNode> objectClass = new ArrayList<>();
    List<ClassNode> interactionClass = new ArrayList<>();
  }

  /** The names of dimensions: as text in 1516-2000, and as elements in 1516-2010. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class DimensionNames {
    @XmlMixed List<String> text = new ArrayList<>();
    List<String> dimension = new ArrayList<>();
  }

  /** A table of dimensions, transportation types, update rates or routing spaces; or one space. */
  static final class Table extends Named {
    List<Row> dimension = new ArrayList<>();
    List<Row> transportation = new ArrayList<>();
    List<Row> updateRate = new ArrayList<>();
    List<Table> routingSpace = new ArrayList<>();
  }

  /** A dimension, a transportation type or an update rate. */
  static final class Row extends Named {
    @Nullable String upperBound;
    @Nullable String value;
    @Nullable String reliable;
    @Nullable String rate;
  }

  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Switches {
    @Nullable Setting autoProvide;
    @Nullable Setting conveyRegionDesignatorSets;
    @Nullable Setting conveyProducingFederate;
    @Nullable Setting attributeScopeAdvisory;
    @Nullable Setting attributeRelevanceAdvisory;
    @Nullable Setting objectClassRelevanceAdvisory;
    @Nullable Setting interactionRelevanceAdvisory;
    @Nullable Setting serviceReporting;
    @Nullable Setting exceptionReporting;
    @Nullable Setting delaySubscriptionEvaluation;
    @Nullable Setting automaticResignAction;

    @Nullable Setting of(Switch flag) {
      return switch (flag) {
        case AUTO_PROVIDE -> autoProvide;
        case CONVEY_REGION_DESIGNATOR_SETS -> conveyRegionDesignatorSets;
        case CONVEY_PRODUCING_FEDERATE -> conveyProducingFederate;
        case ATTRIBUTE_SCOPE_ADVISORY -> attributeScopeAdvisory;
        case ATTRIBUTE_RELEVANCE_ADVISORY -> attributeRelevanceAdvisory;
        case OBJECT_CLASS_RELEVANCE_ADVISORY -> objectClassRelevanceAdvisory;
        case INTERACTION_RELEVANCE_ADVISORY -> interactionRelevanceAdvisory;
        case SERVICE_REPORTING -> serviceReporting;
        case EXCEPTION_REPORTING -> exceptionReporting;
        case DELAY_SUBSCRIPTION_EVALUATION -> delaySubscriptionEvaluation;
      };
    }
  }

  /** One switch: its value is text in 1516-2000, and one of two attributes in 1516-2010. */
  static final class Setting extends Named {
    @XmlMixed List<String> text = new ArrayList<>();
    @Nullable String isEnabled;
    @Nullable String resignAction;

    String value() {
      return TextDecoder.trim(
          isEnabled != null
              ? isEnabled
              : resignAction != null ? resignAction : String.join("", text));
    }
  }

  /** The element dataTypes, or any of the six tables in it. */
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class DataTypes {
    List<DataTypes> basicDataRepresentations = new ArrayList<>();
    List<DataTypes> simpleDataTypes = new ArrayList<>();
    List<DataTypes> enumeratedDataTypes = new ArrayList<>();
    List<DataTypes> arrayDataTypes = new ArrayList<>();
    List<DataTypes> fixedRecordDataTypes = new ArrayList<>();
    List<DataTypes> variantRecordDataTypes = new ArrayList<>();
    List<TypeNode> basicData = new ArrayList<>();
    List<TypeNode> simpleData = new ArrayList<>();
    List<TypeNode> enumeratedData = new ArrayList<>();
    List<TypeNode> arrayData = new ArrayList<>();
    List<TypeNode> fixedRecordData = new ArrayList<>();
    List<TypeNode> variantRecordData = new ArrayList<>();
  }

  /** A datatype of any kind. */
  static final class TypeNode extends Named {
    @Nullable String size;
    @Nullable String endian;
    @Nullable String representation;
    @Nullable String dataType;
    @Nullable String cardinality;
    @Nullable String encoding;
    @Nullable String discriminant;
    List<Part> enumerator = new ArrayList<>();
    List<Part> field = new ArrayList<>();
    List<Part> alternative = new ArrayList<>();
  }

  /** An enumerator, a field or an alternative. */
  static final class Part extends Named {
    @Nullable String dataType;
    @Nullable String enumerator;
    @Nullable String values;
    List<String> value = new ArrayList<>();
  }
}
