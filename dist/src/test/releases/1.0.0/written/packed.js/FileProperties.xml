<parset name="JavaSeis Metadata">
  <parset name="FileProperties">
    <par name="Comments" type="string"> "www.javaseis.org - JavaSeis File Properties 2006.3" </par>
    <par name="JavaSeisVersion" type="string"> 2006.3 </par>
    <par name="DataType" type="string"> SOURCE </par>
    <par name="TraceFormat" type="string"> COMPRESSED_INT16 </par>
    <par name="ByteOrder" type="string"> LITTLE_ENDIAN </par>
    <par name="Mapped" type="boolean"> true </par>
    <par name="DataDimensions" type="int"> 3 </par>
    <par name="AxisLabels" type="string">
      TIME
      TRACE
      FFID
    </par>
    <par name="AxisUnits" type="string">
      milliseconds
      meters
      meters
    </par>
    <par name="AxisDomains" type="string">
      time
      space
      space
    </par>
    <par name="AxisLengths" type="long">
      60
      6
      3
    </par>
    <par name="LogicalOrigins" type="long">
      0
      1
      1
    </par>
    <par name="LogicalDeltas" type="long">
      1
      1
      1
    </par>
    <par name="PhysicalOrigins" type="double">
      0.0
      0.0
      0.0
    </par>
    <par name="PhysicalDeltas" type="double">
      8.0
      1.0
      1.0
    </par>
    <par name="HeaderLengthBytes" type="int"> 232 </par>
  </parset>
  <parset name="TraceProperties">
    <parset name="entry_0">
      <par name="label" type="string"> TRACENO </par>
      <par name="description" type="string"> "SEG-Y tracl, byte 1" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 0 </par>
    </parset>
    <parset name="entry_1">
      <par name="label" type="string"> TRACR </par>
      <par name="description" type="string"> "SEG-Y tracr, byte 5" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 4 </par>
    </parset>
    <parset name="entry_2">
      <par name="label" type="string"> FFID </par>
      <par name="description" type="string"> "SEG-Y fldr, byte 9" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 8 </par>
    </parset>
    <parset name="entry_3">
      <par name="label" type="string"> CHAN </par>
      <par name="description" type="string"> "SEG-Y tracf, byte 13" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 12 </par>
    </parset>
    <parset name="entry_4">
      <par name="label" type="string"> SOURCE </par>
      <par name="description" type="string"> "SEG-Y ep, byte 17" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 16 </par>
    </parset>
    <parset name="entry_5">
      <par name="label" type="string"> CDP </par>
      <par name="description" type="string"> "SEG-Y cdp, byte 21" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 20 </par>
    </parset>
    <parset name="entry_6">
      <par name="label" type="string"> SEQNO </par>
      <par name="description" type="string"> "SEG-Y cdpt, byte 25" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 24 </par>
    </parset>
    <parset name="entry_7">
      <par name="label" type="string"> TRC_TYPE </par>
      <par name="description" type="string"> "SEG-Y trid, byte 29" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 28 </par>
    </parset>
    <parset name="entry_8">
      <par name="label" type="string"> TR_FOLD </par>
      <par name="description" type="string"> "SEG-Y nhs, byte 33" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 32 </par>
    </parset>
    <parset name="entry_9">
      <par name="label" type="string"> OFFSET </par>
      <par name="description" type="string"> "SEG-Y offset, byte 37" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 36 </par>
    </parset>
    <parset name="entry_10">
      <par name="label" type="string"> REC_ELEV </par>
      <par name="description" type="string"> "SEG-Y gelev, byte 41" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 40 </par>
    </parset>
    <parset name="entry_11">
      <par name="label" type="string"> SOU_ELEV </par>
      <par name="description" type="string"> "SEG-Y selev, byte 45" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 44 </par>
    </parset>
    <parset name="entry_12">
      <par name="label" type="string"> DEPTH </par>
      <par name="description" type="string"> "SEG-Y sdepth, byte 49" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 48 </par>
    </parset>
    <parset name="entry_13">
      <par name="label" type="string"> SOU_H2OD </par>
      <par name="description" type="string"> "SEG-Y swdep, byte 61" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 52 </par>
    </parset>
    <parset name="entry_14">
      <par name="label" type="string"> REC_H2OD </par>
      <par name="description" type="string"> "SEG-Y gwdep, byte 65" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 56 </par>
    </parset>
    <parset name="entry_15">
      <par name="label" type="string"> SCALEL </par>
      <par name="description" type="string"> "SEG-Y scalel, byte 69" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 60 </par>
    </parset>
    <parset name="entry_16">
      <par name="label" type="string"> SCALCO </par>
      <par name="description" type="string"> "SEG-Y scalco, byte 71" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 64 </par>
    </parset>
    <parset name="entry_17">
      <par name="label" type="string"> SOU_X </par>
      <par name="description" type="string"> "SEG-Y sx, byte 73" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 68 </par>
    </parset>
    <parset name="entry_18">
      <par name="label" type="string"> SOU_XD </par>
      <par name="description" type="string"> "SEG-Y sx, byte 73" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 72 </par>
    </parset>
    <parset name="entry_19">
      <par name="label" type="string"> SOU_Y </par>
      <par name="description" type="string"> "SEG-Y sy, byte 77" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 80 </par>
    </parset>
    <parset name="entry_20">
      <par name="label" type="string"> SOU_YD </par>
      <par name="description" type="string"> "SEG-Y sy, byte 77" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 84 </par>
    </parset>
    <parset name="entry_21">
      <par name="label" type="string"> REC_X </par>
      <par name="description" type="string"> "SEG-Y gx, byte 81" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 92 </par>
    </parset>
    <parset name="entry_22">
      <par name="label" type="string"> REC_XD </par>
      <par name="description" type="string"> "SEG-Y gx, byte 81" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 96 </par>
    </parset>
    <parset name="entry_23">
      <par name="label" type="string"> REC_Y </par>
      <par name="description" type="string"> "SEG-Y gy, byte 85" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 104 </par>
    </parset>
    <parset name="entry_24">
      <par name="label" type="string"> REC_YD </par>
      <par name="description" type="string"> "SEG-Y gy, byte 85" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 108 </par>
    </parset>
    <parset name="entry_25">
      <par name="label" type="string"> COUNIT </par>
      <par name="description" type="string"> "SEG-Y counit, byte 89" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 116 </par>
    </parset>
    <parset name="entry_26">
      <par name="label" type="string"> UPHOLE </par>
      <par name="description" type="string"> "SEG-Y sut, byte 95" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 120 </par>
    </parset>
    <parset name="entry_27">
      <par name="label" type="string"> SOU_STAT </par>
      <par name="description" type="string"> "SEG-Y sstat, byte 99" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 124 </par>
    </parset>
    <parset name="entry_28">
      <par name="label" type="string"> REC_STAT </par>
      <par name="description" type="string"> "SEG-Y gstat, byte 101" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 128 </par>
    </parset>
    <parset name="entry_29">
      <par name="label" type="string"> TOT_STAT </par>
      <par name="description" type="string"> "SEG-Y tstat, byte 103" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 132 </par>
    </parset>
    <parset name="entry_30">
      <par name="label" type="string"> TLIVE_S </par>
      <par name="description" type="string"> "SEG-Y muts, byte 111" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 136 </par>
    </parset>
    <parset name="entry_31">
      <par name="label" type="string"> TFULL_S </par>
      <par name="description" type="string"> "SEG-Y mute, byte 113" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 140 </par>
    </parset>
    <parset name="entry_32">
      <par name="label" type="string"> CDP_X </par>
      <par name="description" type="string"> "SEG-Y cdpx, byte 181" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 144 </par>
    </parset>
    <parset name="entry_33">
      <par name="label" type="string"> CDP_XD </par>
      <par name="description" type="string"> "SEG-Y cdpx, byte 181" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 148 </par>
    </parset>
    <parset name="entry_34">
      <par name="label" type="string"> CDP_Y </par>
      <par name="description" type="string"> "SEG-Y cdpy, byte 185" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 156 </par>
    </parset>
    <parset name="entry_35">
      <par name="label" type="string"> CDP_YD </par>
      <par name="description" type="string"> "SEG-Y cdpy, byte 185" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 160 </par>
    </parset>
    <parset name="entry_36">
      <par name="label" type="string"> ILINE_NO </par>
      <par name="description" type="string"> "SEG-Y iline, byte 189" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 168 </par>
    </parset>
    <parset name="entry_37">
      <par name="label" type="string"> XLINE_NO </par>
      <par name="description" type="string"> "SEG-Y xline, byte 193" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 172 </par>
    </parset>
    <parset name="entry_38">
      <par name="label" type="string"> END_ENS </par>
      <par name="description" type="string"> "Last trace of its gather" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 176 </par>
    </parset>
    <parset name="entry_39">
      <par name="label" type="string"> EOJ </par>
      <par name="description" type="string"> "Last trace of the job" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 180 </par>
    </parset>
    <parset name="entry_40">
      <par name="label" type="string"> LINE_NO </par>
      <par name="description" type="string"> "Line number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 184 </par>
    </parset>
    <parset name="entry_41">
      <par name="label" type="string"> LSEG_END </par>
      <par name="description" type="string"> "Last trace of a line segment" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 188 </par>
    </parset>
    <parset name="entry_42">
      <par name="label" type="string"> LSEG_SEQ </par>
      <par name="description" type="string"> "Line segment number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 192 </par>
    </parset>
    <parset name="entry_43">
      <par name="label" type="string"> TFULL_E </par>
      <par name="description" type="string"> "Last untapered time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 196 </par>
    </parset>
    <parset name="entry_44">
      <par name="label" type="string"> TLIVE_E </par>
      <par name="description" type="string"> "Last live time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 200 </par>
    </parset>
    <parset name="entry_45">
      <par name="label" type="string"> LEN_SURG </par>
      <par name="description" type="string"> "Surgical mute taper" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 204 </par>
    </parset>
    <parset name="entry_46">
      <par name="label" type="string"> NA_STAT </par>
      <par name="description" type="string"> "Static not yet applied" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 208 </par>
    </parset>
    <parset name="entry_47">
      <par name="label" type="string"> SKEWSTAT </par>
      <par name="description" type="string"> "Multiplex skew" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 212 </par>
    </parset>
    <parset name="entry_48">
      <par name="label" type="string"> AMP_NORM </par>
      <par name="description" type="string"> "Amplitude normalisation" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 216 </par>
    </parset>
    <parset name="entry_49">
      <par name="label" type="string"> AOFFSET </par>
      <par name="description" type="string"> "Absolute offset" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 220 </par>
    </parset>
    <parset name="entry_50">
      <par name="label" type="string"> TRACE </par>
      <par name="description" type="string"> "Trace in its frame" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 224 </par>
    </parset>
    <parset name="entry_51">
      <par name="label" type="string"> NO_FOLD </par>
      <par name="description" type="string"> "1 if the fold is unknown" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 228 </par>
    </parset>
  </parset>
  <parset name="CustomProperties">
    <par name="Stacked" type="boolean"> false </par>
    <par name="TextHeader" type="string">
      "C 1 dipflow: synthetic shots=3 traces=6 samples=60 interval=8ms frequency=15Hz j"
      "C 2 dipflow+ itter=2m"
      "C 3"
      "C 4"
      "C 5"
      "C 6"
      "C 7"
      "C 8"
      "C 9"
      C10
      C11
      C12
      C13
      C14
      C15
      C16
      C17
      C18
      C19
      C20
      C21
      C22
      C23
      C24
      C25
      C26
      C27
      C28
      C29
      C30
      C31
      C32
      C33
      C34
      C35
      C36
      C37
      C38
      "C39 SEG Y REV1"
      "C40 END TEXTUAL HEADER"
    </par>
    <par name="DipflowHistory" type="string">
      "read path=./line.sgy"
    </par>
  </parset>
</parset>
